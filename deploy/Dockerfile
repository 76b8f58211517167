# From the top of a checkout: docker build -f deploy/Dockerfile -t readback .
# This file has not been built or run by the project's tests.

# The full image has the compiler that better-sqlite3 needs where it has no prebuilt binary.
FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm ci && npm pack --pack-destination /tmp && npm install --prefix /opt/readback /tmp/readback-*.tgz

FROM node:20-bookworm-slim
# For Icecast streams and sound cards only.
RUN apt-get update && apt-get install -y --no-install-recommends ffmpeg && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/readback /opt/readback
COPY deploy/container.yaml /etc/readback/readback.yaml
RUN install -d -o node -g node -m 700 /var/lib/readback
ENV PATH=/opt/readback/node_modules/.bin:$PATH
USER node
VOLUME /var/lib/readback
EXPOSE 8470
HEALTHCHECK --interval=10s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:8470/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["readback"]
CMD ["serve", "--config", "/etc/readback/readback.yaml", "--data", "/var/lib/readback"]
