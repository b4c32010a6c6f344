-- A console role works only with a factor that is marked. Those of today's operators are.
ALTER TABLE passkeys ADD COLUMN opens_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE passkeys SET opens_console = TRUE WHERE user_id IN (SELECT user_id FROM operators);
ALTER TABLE totp_seeds ADD COLUMN opens_console BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE totp_seeds SET opens_console = TRUE WHERE id IN (SELECT user_id FROM operators);
ALTER TABLE operators ADD COLUMN suspended_at BIGINT;
ALTER TABLE operators ADD COLUMN enrolment_digest BYTEA;
ALTER TABLE operators ADD COLUMN enrolment_expires_at BIGINT;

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
