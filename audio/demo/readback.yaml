roster: roster.csv
