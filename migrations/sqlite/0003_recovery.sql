-- Set when a verified address is marked unverified. Such an account cannot be claimed. One from
-- before counts if it has anything that takes a sign-in.
ALTER TABLE users ADD COLUMN once_verified BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE users SET once_verified = TRUE WHERE NOT email_verified AND (
    EXISTS (SELECT 1 FROM passkeys WHERE user_id = users.id)
    OR EXISTS (SELECT 1 FROM identities WHERE user_id = users.id)
    OR EXISTS (SELECT 1 FROM totp_seeds WHERE totp_seeds.id = users.id)
    OR EXISTS (SELECT 1 FROM known_browsers WHERE user_id = users.id));

-- What proved the session that made the key. Of a key from before, that is not known.
ALTER TABLE api_keys ADD COLUMN authentication TEXT;

-- Nothing reads or writes grants.ip now. It stays for replicas that are yet to be upgraded.

-- The history dates those from before, as far back as it goes.
ALTER TABLE totp_seeds ADD COLUMN created_at BIGINT NOT NULL DEFAULT 0;
UPDATE totp_seeds SET created_at = coalesce((SELECT max(at) FROM events
    WHERE user_id = totp_seeds.id AND kind || '' = 'totp.enabled'), 0);
ALTER TABLE recovery_codes ADD COLUMN created_at BIGINT NOT NULL DEFAULT 0;
UPDATE recovery_codes SET created_at = coalesce((SELECT max(at) FROM events
    WHERE user_id = recovery_codes.user_id
      AND kind || '' IN ('totp.enabled', 'recovery_codes.replaced')), 0);

CREATE TABLE past_addresses (
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    left_at BIGINT NOT NULL,
    email TEXT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (user_id, left_at)
);
CREATE INDEX past_addresses_by_expiry ON past_addresses (expires_at);
-- The detail reads "from OLD to NEW".
INSERT INTO past_addresses (user_id, left_at, email, expires_at)
SELECT user_id, at, substr(detail, 6, instr(detail, ' to ') - 6), expires_at FROM events
WHERE kind = 'user.email_changed' AND detail LIKE 'from % to %' AND user_id IN (SELECT id FROM users)
ON CONFLICT DO NOTHING;

CREATE TABLE recovery_requests (
    id TEXT PRIMARY KEY,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    lost TEXT NOT NULL,
    new_email TEXT,
    ip TEXT,
    user_agent TEXT,
    created_at BIGINT NOT NULL,
    due_at BIGINT NOT NULL,
    -- The time of the reminder, and once that is sent, `due_at`.
    next_at BIGINT NOT NULL
);
CREATE UNIQUE INDEX recovery_requests_by_user ON recovery_requests (user_id, lost);
CREATE INDEX recovery_requests_by_turn ON recovery_requests (next_at);
