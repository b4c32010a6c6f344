-- Mail to a former address has no power, and a notice of schema 2 becomes one like any other.
DELETE FROM links WHERE kind = '/undo-email-change';
UPDATE links SET purpose = '"report"' WHERE purpose = '"not_me"';

-- The evidence outlasts its user too, and what is there gets the new default of 400 days.
ALTER TABLE approvals DROP CONSTRAINT approvals_user_id_fkey;
UPDATE approvals SET expires_at = greatest(expires_at, approved_at + 34560000000);

-- After a mailed link has removed the passkeys, no factor added since approves until it expires.
CREATE TABLE approval_pauses (
    user_id TEXT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    since BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX approval_pauses_by_expiry ON approval_pauses (expires_at);

-- While its notice is undelivered a request names that mail, and how long the owner is then owed.
ALTER TABLE recovery_requests ADD COLUMN notice_id TEXT;
ALTER TABLE recovery_requests ADD COLUMN owed BIGINT NOT NULL DEFAULT 0;
CREATE INDEX recovery_requests_by_notice ON recovery_requests (notice_id) WHERE notice_id IS NOT NULL;
UPDATE recovery_requests SET owed = due_at - created_at, notice_id = (SELECT max(id) FROM mail_records m
    WHERE m.user_id = recovery_requests.user_id AND m.created_at = recovery_requests.created_at
    AND m.state <> 'sent' AND m.email = coalesce(new_email, m.email));
UPDATE recovery_requests SET next_at = due_at WHERE notice_id IS NOT NULL;
ALTER TABLE recovery_requests ADD COLUMN by_report BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE sessions ADD COLUMN requests_seen_at BIGINT NOT NULL DEFAULT 0;

-- The session that the browser last opened. Of one from before, that is not known.
ALTER TABLE known_browsers ADD COLUMN session_id TEXT;

-- An import took an authenticator for proof that the address had had an owner. Those with a raised
-- epoch were marked unverified here, those with no password by `--unverified`, and passkeys come only
-- from our own export.
UPDATE users SET once_verified = FALSE
    WHERE NOT email_verified AND once_verified AND epoch = 0 AND password_hash IS NOT NULL
    AND id IN (SELECT id FROM totp_seeds) AND id NOT IN (SELECT user_id FROM passkeys);
-- An import dated these from the account's creation. They were there by its last change.
UPDATE totp_seeds SET created_at = (SELECT updated_at FROM users WHERE id = totp_seeds.id)
    WHERE created_at = (SELECT created_at FROM users WHERE id = totp_seeds.id);
UPDATE recovery_codes SET created_at = (SELECT updated_at FROM users WHERE id = user_id)
    WHERE created_at = (SELECT created_at FROM users WHERE id = user_id);
UPDATE kept_identities SET created_at = (SELECT updated_at FROM users WHERE id = user_id)
    WHERE created_at = (SELECT created_at FROM users WHERE id = user_id);
UPDATE identities SET created_at = (SELECT updated_at FROM users WHERE id = user_id)
    WHERE created_at = (SELECT created_at FROM users WHERE id = user_id)
    AND NOT EXISTS (SELECT 1 FROM events e WHERE e.user_id = identities.user_id AND kind || '' = 'user.created');
