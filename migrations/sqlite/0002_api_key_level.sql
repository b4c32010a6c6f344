-- The level of the sign-in that made the key. A key from before gets its client's, and so still works.
ALTER TABLE api_keys ADD COLUMN level TEXT NOT NULL DEFAULT 'pwd';
UPDATE api_keys SET level = coalesce(
    (SELECT settings ->> 'min_acr' FROM clients WHERE clients.id = api_keys.client_id), 'pwd');
