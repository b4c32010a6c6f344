# Anteroom on Render, with PostgreSQL. Written from Render's documentation, and not run.
# docs/going-live.md has the steps.
services:
  - type: web
    name: anteroom
    runtime: docker
    # A free service sleeps, and then retries no mail.
    plan: starter
    healthCheckPath: /readyz
    envVars:
      - key: ANTEROOM_CLIENT_IP_HEADER
        value: True-Client-IP
      - key: ANTEROOM_MAIL_API
        value: resend
      - key: ANTEROOM_DATABASE_URL
        fromDatabase: { name: anteroom, property: connectionString }
      - key: ANTEROOM_SECRET
        generateValue: true
      # Render asks for these.
      - { key: ANTEROOM_ISSUER, sync: false }
      - { key: ANTEROOM_MAIL_FROM, sync: false }
      - { key: ANTEROOM_MAIL_API_KEY, sync: false }

databases:
  - name: anteroom
    plan: basic-256mb
    # Only Render's own network reaches it.
    ipAllowList: []
