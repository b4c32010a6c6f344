-- Mail to a former address has no power, and a notice of schema 2 becomes one like any other.
DELETE FROM links WHERE kind = '/undo-email-change';
UPDATE links SET purpose = '"report"' WHERE purpose = '"not_me"';

-- The evidence outlasts its user too, and what is there gets the new default of 400 days.
CREATE TABLE kept_approvals (
    id TEXT PRIMARY KEY,
    user_id TEXT NOT NULL,
    client_id TEXT NOT NULL,
    client_name TEXT NOT NULL,
    details TEXT NOT NULL,
    evidence TEXT NOT NULL,
    approved_at BIGINT NOT NULL,
    spent_at BIGINT,
    expires_at BIGINT NOT NULL
);
INSERT INTO kept_approvals SELECT id, user_id, client_id, client_name, details, evidence, approved_at,
    spent_at, max(expires_at, approved_at + 34560000000) FROM approvals;
DROP TABLE approvals;
ALTER TABLE kept_approvals RENAME TO approvals;
CREATE INDEX approvals_by_user ON approvals (user_id, id);
CREATE INDEX approvals_by_expiry ON approvals (expires_at);

-- After a mailed link has removed the passkeys, no factor added since approves until it expires.
CREATE TABLE approval_pauses (
    user_id TEXT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    since BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX approval_pauses_by_expiry ON approval_pauses (expires_at);
