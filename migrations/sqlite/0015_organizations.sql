CREATE TABLE organizations (
    id TEXT PRIMARY KEY,
    slug TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    min_acr TEXT NOT NULL,
    bars_agents BOOLEAN NOT NULL,
    disabled BOOLEAN NOT NULL,
    -- The operator made or allowed it.
    is_allowed BOOLEAN NOT NULL,
    metadata TEXT,
    private_metadata TEXT,
    created_at BIGINT NOT NULL,
    -- The slug and the name, for search.
    search_key TEXT NOT NULL
);
CREATE INDEX organizations_by_key ON organizations (search_key);

-- Every id and slug that an organization has had. A row outlasts its organization.
CREATE TABLE organization_names (name TEXT PRIMARY KEY, organization_id TEXT NOT NULL);

-- Permissions are parted by spaces.
CREATE TABLE organization_roles (name TEXT PRIMARY KEY, permissions TEXT NOT NULL);
INSERT INTO organization_roles VALUES ('admin', ''), ('member', ''), ('owner', '');

CREATE TABLE memberships (
    -- Someone who joins again gets another, so nothing from before works.
    id TEXT PRIMARY KEY,
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at BIGINT NOT NULL,
    -- The user's name and address, so that a search reads one index.
    search_key TEXT NOT NULL,
    UNIQUE (user_id, organization_id)
);
CREATE INDEX memberships_by_key ON memberships (organization_id, search_key);

CREATE TABLE member_roles (
    membership_id TEXT NOT NULL REFERENCES memberships ON DELETE CASCADE,
    role TEXT NOT NULL,
    organization_id TEXT NOT NULL,
    PRIMARY KEY (membership_id, role)
);
CREATE INDEX member_roles_by_role ON member_roles (role, organization_id);

CREATE TABLE organization_invitations (
    id TEXT PRIMARY KEY,
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    email TEXT NOT NULL,
    digest BLOB NOT NULL UNIQUE,
    -- A JSON list.
    roles TEXT NOT NULL,
    inviter_id TEXT REFERENCES users ON DELETE CASCADE,
    is_by_operator BOOLEAN NOT NULL,
    client_id TEXT,
    created_at BIGINT NOT NULL,
    sent_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    UNIQUE (organization_id, email)
);
CREATE INDEX organization_invitations_by_email ON organization_invitations (email, sent_at);
CREATE INDEX organization_invitations_by_inviter ON organization_invitations (inviter_id);
CREATE INDEX organization_invitations_by_expiry ON organization_invitations (expires_at);

CREATE TABLE organization_requests (
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    -- The address that was shown. The request counts while the user has it.
    email TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (organization_id, user_id)
);
CREATE INDEX organization_requests_by_user ON organization_requests (user_id);
CREATE INDEX organization_requests_by_expiry ON organization_requests (expires_at);

-- Removed members, their addresses' digests, and machine clients that were stopped.
CREATE TABLE organization_bars (
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    mark TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (organization_id, mark)
);

CREATE TABLE organization_domains (
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    domain TEXT NOT NULL,
    token TEXT NOT NULL,
    verified_at BIGINT,
    joining TEXT NOT NULL,
    -- Who last proved it or chose who may join, and when.
    changed_by TEXT,
    changed_at BIGINT NOT NULL,
    -- NULL unless a DNS record proved it.
    check_at BIGINT,
    misses BIGINT NOT NULL,
    PRIMARY KEY (organization_id, domain)
);
CREATE UNIQUE INDEX organization_domains_proved ON organization_domains (domain) WHERE verified_at IS NOT NULL;
CREATE INDEX organization_domains_by_check ON organization_domains (check_at);

-- What `user secure` may have to undo.
CREATE TABLE organization_changes (
    id TEXT PRIMARY KEY,
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    at BIGINT NOT NULL,
    by_user TEXT,
    decided_at BIGINT NOT NULL,
    change TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX organization_changes_by_time ON organization_changes (organization_id, at);
CREATE INDEX organization_changes_by_user ON organization_changes (by_user, decided_at);
CREATE INDEX organization_changes_by_expiry ON organization_changes (expires_at);

ALTER TABLE grants ADD COLUMN organization_id TEXT;
ALTER TABLE grants ADD COLUMN membership_id TEXT;
CREATE INDEX grants_by_organization ON grants (organization_id, id) WHERE organization_id IS NOT NULL;

ALTER TABLE api_keys ADD COLUMN organization_id TEXT;
ALTER TABLE api_keys ADD COLUMN membership_id TEXT;
CREATE INDEX api_keys_by_organization ON api_keys (organization_id, id) WHERE organization_id IS NOT NULL;

ALTER TABLE approvals ADD COLUMN organization_id TEXT;

ALTER TABLE events ADD COLUMN organization_id TEXT;
ALTER TABLE events ADD COLUMN actor_id TEXT;
CREATE INDEX events_by_organization ON events (organization_id, id) WHERE organization_id IS NOT NULL;
