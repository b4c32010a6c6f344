CREATE TABLE operators (
    user_id TEXT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    role TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
ALTER TABLE sessions ADD COLUMN console_used_at BIGINT;

-- Every word of a name but the first, which users_by_name finds.
CREATE TABLE name_words (
    word TEXT NOT NULL,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    PRIMARY KEY (word, user_id)
);
WITH RECURSIVE pieces (user_id, word, rest) AS (
    SELECT id, NULL, replace(replace(replace(replace(replace(
        name_key, '-', ' '), '.', ' '), ',', ' '), '(', ' '), '"', ' ') || ' ' FROM users
    UNION ALL
    SELECT user_id,
        CASE WHEN word IS NULL THEN '' ELSE substr(rest, 1, instr(rest, ' ') - 1) END,
        substr(rest, instr(rest, ' ') + 1)
    FROM pieces WHERE rest <> '')
INSERT INTO name_words SELECT DISTINCT word, user_id FROM pieces WHERE word <> '' ORDER BY 1, 2;
CREATE INDEX name_words_by_user ON name_words (user_id);
CREATE INDEX past_addresses_by_email ON past_addresses (email);
CREATE INDEX users_disabled ON users (email) WHERE disabled;
CREATE INDEX users_unverified ON users (email) WHERE NOT email_verified;

-- Whom a full counter shuts out. Its subject does not say.
ALTER TABLE counters ADD COLUMN locked_user TEXT;
ALTER TABLE counters ADD COLUMN locked_until BIGINT;
CREATE INDEX counters_by_locked_user ON counters (locked_user) WHERE locked_user IS NOT NULL;

CREATE INDEX mail_records_waiting ON mail_records (gives_up_at) WHERE state = 'waiting';

-- A day is counted from 1970, in UTC. Events up to deployment.counted_event are in here.
CREATE TABLE daily_counts (
    day BIGINT NOT NULL,
    kind TEXT NOT NULL,
    events BIGINT NOT NULL,
    PRIMARY KEY (day, kind)
);
ALTER TABLE deployment ADD COLUMN counted_event BIGINT NOT NULL DEFAULT 0;
ALTER TABLE deployment ADD COLUMN census TEXT;

-- A client has a few slots for each cause, so no flood adds rows or pushes another cause out.
CREATE TABLE client_refusals (
    client_id TEXT NOT NULL REFERENCES clients ON DELETE CASCADE,
    slot TEXT NOT NULL,
    at BIGINT NOT NULL,
    endpoint TEXT NOT NULL,
    error TEXT NOT NULL,
    cause TEXT NOT NULL,
    sent TEXT,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (client_id, slot)
);
CREATE INDEX client_refusals_by_expiry ON client_refusals (expires_at);

CREATE TABLE webhooks (
    id TEXT PRIMARY KEY,
    url TEXT NOT NULL,
    events TEXT NOT NULL,
    enabled BOOLEAN NOT NULL,
    -- The secret, and after a rotation the one before it.
    sealed BLOB NOT NULL,
    overlap_ends_at BIGINT,
    created_at BIGINT NOT NULL
);

-- While one waits, the outbox has a job under its id. The body holds ids and nothing personal.
CREATE TABLE webhook_deliveries (
    id TEXT PRIMARY KEY,
    webhook_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    body TEXT NOT NULL,
    state TEXT NOT NULL,
    problem TEXT,
    tries BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    tried_at BIGINT,
    next_try_at BIGINT,
    expires_at BIGINT NOT NULL
);
CREATE INDEX webhook_deliveries_by_webhook ON webhook_deliveries (webhook_id, id);
CREATE INDEX webhook_deliveries_by_expiry ON webhook_deliveries (expires_at);
