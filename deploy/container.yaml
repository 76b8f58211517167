# The container's configuration. Mount your own over /etc/readback/readback.yaml, and keep `server.host`.
server:
  host: 0.0.0.0
