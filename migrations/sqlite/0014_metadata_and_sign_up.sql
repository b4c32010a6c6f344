-- JSON objects. NULL is an empty one.
ALTER TABLE users ADD COLUMN metadata TEXT;
ALTER TABLE users ADD COLUMN private_metadata TEXT;
