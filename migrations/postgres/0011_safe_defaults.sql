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
