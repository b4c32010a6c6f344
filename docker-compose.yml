# Anteroom on http://localhost:9000, with PostgreSQL, and its mail on http://localhost:8025.
#
#   (umask 077; for name in ANTEROOM_SECRET POSTGRES_PASSWORD; do
#     grep -qs "^$name=" .env || echo "$name=$(openssl rand -hex 32)" >> .env; done)
#   docker compose up --detach --wait
#
# Settings that are not fixed below go into .env too. For production, set ANTEROOM_ISSUER and
# the mail settings there, and run Caddy on the host with deploy/Caddyfile. With an https issuer,
# Anteroom does not start while its mail goes to Mailpit.
name: anteroom

services:
  anteroom:
    build: .
    restart: unless-stopped
    env_file: .env
    environment:
      ANTEROOM_ISSUER: ${ANTEROOM_ISSUER:-http://localhost:9000}
      ANTEROOM_SECRET: ${ANTEROOM_SECRET:?put one in .env, from openssl rand -hex 32}
      ANTEROOM_SMTP_URL: ${ANTEROOM_SMTP_URL:-smtp://mailpit:1025?tls=off}
      ANTEROOM_MAIL_FROM: ${ANTEROOM_MAIL_FROM:-Anteroom <accounts@example.com>}
      ANTEROOM_DATABASE_URL: postgres://anteroom:${POSTGRES_PASSWORD}@postgres:5432/anteroom
      ANTEROOM_LISTEN: 0.0.0.0:9000
      # A proxy on the host arrives from the network's gateway, below.
      ANTEROOM_TRUSTED_PROXIES: 172.30.90.1
    ports:
      - 127.0.0.1:9000:9000
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 30s
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:9000/readyz"]
      interval: 10s
      timeout: 5s
      start_period: 30s
    depends_on:
      postgres:
        condition: service_healthy
      mailpit:
        condition: service_healthy

  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_DB: anteroom
      POSTGRES_USER: anteroom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put one in .env, from openssl rand -hex 32}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: the temporary server of the first start answers on the socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, anteroom]
      interval: 5s
      timeout: 5s
      start_period: 30s

  # Keeps all mail and delivers none. Whoever opens its page can use every reset link in it.
  mailpit:
    image: axllent/mailpit:v1.29
    restart: unless-stopped
    environment:
      MP_DATABASE: /data/mailpit.db
    ports:
      - 127.0.0.1:8025:8025
    volumes:
      - mailpit:/data
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 5s
      timeout: 5s
      start_period: 10s

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.90.0/24
          gateway: 172.30.90.1

volumes:
  postgres:
  mailpit:
