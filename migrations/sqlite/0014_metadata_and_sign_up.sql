-- JSON objects. NULL is an empty one.
ALTER TABLE users ADD COLUMN metadata TEXT;
ALTER TABLE users ADD COLUMN private_metadata TEXT;

-- A JSON list. A key without one may do everything.
ALTER TABLE admin_keys ADD COLUMN scopes TEXT;
