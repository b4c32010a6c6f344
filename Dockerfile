FROM rust:1.95-bookworm AS build
WORKDIR /source
# .dockerignore admits only what the build needs.
COPY . .
RUN cargo build --release --locked

FROM debian:bookworm-slim
# The certificates are for mail, Google and the breach check; curl is for the health check.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin anteroom \
    && install --directory --owner anteroom --group anteroom --mode 700 /var/lib/anteroom
COPY --from=build /source/target/release/anteroom /usr/local/bin/anteroom

# A number, so that an orchestrator can tell that it is not root.
USER 10001:10001
# With SQLite, mount a volume here.
WORKDIR /var/lib/anteroom
# On port 9000, unless the host sets PORT.
ENV ANTEROOM_LISTEN=0.0.0.0
EXPOSE 9000
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
    CMD curl --fail --silent "http://127.0.0.1:${PORT:-9000}/readyz"
ENTRYPOINT ["anteroom"]
CMD ["serve"]
