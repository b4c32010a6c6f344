-- The parts of a name, where a provider, an import or an operator gave them.
ALTER TABLE users ADD COLUMN given_name TEXT;
ALTER TABLE users ADD COLUMN family_name TEXT;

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

-- A console role works only with a factor that is marked. Those of today's operators are.
ALTER TABLE passkeys ADD COLUMN opens_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE passkeys SET opens_console = TRUE WHERE user_id IN (SELECT user_id FROM operators);
ALTER TABLE totp_seeds ADD COLUMN opens_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE totp_seeds SET opens_console = TRUE WHERE id IN (SELECT user_id FROM operators);
ALTER TABLE operators ADD COLUMN suspended_at BIGINT;
ALTER TABLE operators ADD COLUMN enrolment_digest BLOB;
ALTER TABLE operators ADD COLUMN enrolment_expires_at BIGINT;

-- A process seals nothing once this has risen since it started.
ALTER TABLE deployment ADD COLUMN secret_changes BIGINT NOT NULL DEFAULT 0;

-- The last time that housekeeping believed, and where the clock has jumped to since.
ALTER TABLE deployment ADD COLUMN believed_time BIGINT;
ALTER TABLE deployment ADD COLUMN jumped_to BIGINT;

-- Support may enable only those who were disabled in the console.
ALTER TABLE users ADD COLUMN disabled_in_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE users SET disabled_in_console = TRUE WHERE disabled AND id IN (
    SELECT user_id FROM events WHERE operator LIKE 'operator %' AND id IN (
        SELECT max(id) FROM events WHERE kind = 'user.disabled' GROUP BY user_id));

-- A key works while its owner is an admin. One from the command line has none.
ALTER TABLE admin_keys ADD COLUMN owner_id TEXT REFERENCES users ON DELETE CASCADE;

-- What `user secure` may have to undo. It holds only ids, and outlives those it names, so that
-- deleting an account does not break the chain.
CREATE TABLE lasting_changes (
    id TEXT PRIMARY KEY,
    at BIGINT NOT NULL,
    by_user TEXT,
    by_key TEXT,
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    previous TEXT
);
CREATE INDEX lasting_changes_by_time ON lasting_changes (at, id);

-- Until now an event named an operator by their address. It is put down to a user only if just one
-- who has ever had a role had that address at the time. A key's doing is put down to its maker.
CREATE TABLE event_authors (event_id BIGINT PRIMARY KEY, user_id TEXT NOT NULL);
INSERT INTO event_authors (event_id, user_id)
WITH RECURSIVE authors (event_id, user_id, kind, detail) AS (
    SELECT e.id, min(u.id), e.kind, e.detail FROM events e, users u
    WHERE e.kind IN ('admin_key.created', 'operator.added', 'webhook.created', 'client.created')
      AND u.id IN (SELECT user_id FROM operators
                   UNION SELECT user_id FROM events WHERE kind = 'operator.removed')
      AND u.created_at <= e.at
      AND e.operator = 'operator ' || coalesce(
          (SELECT p.email FROM past_addresses p WHERE p.user_id = u.id AND p.left_at > e.at
           ORDER BY p.left_at LIMIT 1),
          u.email)
    GROUP BY e.id, e.kind, e.detail HAVING count(*) = 1
    UNION
    SELECT e.id, a.user_id, e.kind, e.detail FROM authors a, events e
    WHERE a.kind = 'admin_key.created' AND e.operator = a.detail
      AND e.kind IN ('admin_key.created', 'operator.added', 'webhook.created', 'client.created'))
SELECT event_id, user_id FROM authors;

UPDATE admin_keys SET owner_id = (
    SELECT a.user_id FROM event_authors a, events e
    WHERE e.id = a.event_id AND e.kind = 'admin_key.created'
      AND e.detail = 'admin key ' || admin_keys.name || ' (' || admin_keys.id || ')');

INSERT INTO lasting_changes (id, at, by_user, kind, subject)
SELECT 'key:' || id, created_at, owner_id, 'key_made', id FROM admin_keys WHERE owner_id IS NOT NULL
UNION ALL
SELECT 'role:' || o.user_id, o.created_at,
       (SELECT min(a.user_id) FROM event_authors a, events e WHERE e.id = a.event_id
          AND e.kind = 'operator.added' AND e.user_id = o.user_id AND e.at = o.created_at),
       'role_raised', o.user_id
FROM operators o
UNION ALL
SELECT 'webhook:' || w.id, w.created_at, min(a.user_id), 'webhook_made', w.id
FROM webhooks w, event_authors a, events e
WHERE e.id = a.event_id AND e.kind = 'webhook.created' AND e.at = w.created_at
GROUP BY w.id, w.created_at
UNION ALL
SELECT 'client:' || e.id, e.at, a.user_id, 'client_made', e.client_id FROM event_authors a, events e
WHERE e.id = a.event_id AND e.kind = 'client.created';
DROP TABLE event_authors;

-- Its one row says that this database is a backup on which no server has started yet. A backup of
-- an older schema has the table already.
CREATE TABLE IF NOT EXISTS backup_mark (
    id BIGINT PRIMARY KEY,
    taken_at BIGINT NOT NULL,
    access_ended BOOLEAN NOT NULL
);

-- A resource with no level of its own takes that of its apps. `pwd` was stored as the default.
UPDATE resources SET settings = replace(settings, ',"min_acr":"pwd"', '');

CREATE TABLE barred_hosts (
    host TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL
);

-- The ids and addresses that an import must not bring back. They outlast the history.
CREATE TABLE tombstones (mark TEXT PRIMARY KEY);
INSERT INTO tombstones (mark)
SELECT DISTINCT 'id:' || user_id FROM events WHERE kind = 'user.deleted' AND user_id IS NOT NULL;
