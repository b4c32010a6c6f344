-- A console role works only with a factor that is marked. Those of today's operators are.
ALTER TABLE passkeys ADD COLUMN opens_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE passkeys SET opens_console = TRUE WHERE user_id IN (SELECT user_id FROM operators);
ALTER TABLE totp_seeds ADD COLUMN opens_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE totp_seeds SET opens_console = TRUE WHERE id IN (SELECT user_id FROM operators);
ALTER TABLE operators ADD COLUMN suspended_at BIGINT;
