-- What someone waits for goes first, and one recipient or one asking network gets only so many
-- senders. A job from before counts as awaited, and as nobody's.
ALTER TABLE outbox ADD COLUMN is_awaited BOOLEAN NOT NULL DEFAULT TRUE;
ALTER TABLE outbox ADD COLUMN recipient TEXT;
ALTER TABLE outbox ADD COLUMN origin TEXT;
DROP INDEX outbox_by_turn;
CREATE INDEX outbox_by_turn ON outbox (lane, is_awaited, due_at);

-- What became of each mail, under its id in the outbox. It holds no link.
CREATE TABLE mail_records (
    id TEXT PRIMARY KEY,
    user_id TEXT REFERENCES users ON DELETE CASCADE,
    email TEXT NOT NULL,
    subject TEXT NOT NULL,
    state TEXT NOT NULL,
    problem TEXT,
    -- Since when the tries have failed for that reason.
    sender_refused_at BIGINT,
    tries BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    tried_at BIGINT,
    gives_up_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX mail_records_by_user ON mail_records (user_id) WHERE user_id IS NOT NULL;
CREATE INDEX mail_records_by_email ON mail_records (email);
CREATE INDEX mail_records_by_expiry ON mail_records (expires_at);
CREATE INDEX mail_records_of_refused_sender ON mail_records (sender_refused_at)
    WHERE sender_refused_at IS NOT NULL;
CREATE INDEX mail_records_by_sending ON mail_records (tried_at) WHERE state = 'sent';

-- Notices beyond a user's limit, until they go out as one.
CREATE TABLE held_notices (
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    email TEXT NOT NULL,
    what TEXT NOT NULL,
    times BIGINT NOT NULL,
    first_at BIGINT NOT NULL,
    last_at BIGINT NOT NULL,
    last_origin TEXT NOT NULL,
    PRIMARY KEY (user_id, email, what)
);
CREATE INDEX held_notices_by_turn ON held_notices (first_at);

-- Nothing reads or writes deployment.probed_at now. It stays for replicas that are yet to be upgraded.
