// Made by `npm run generate -w anteroom-authjs` from openapi/admin.json.
export const ROUTES = {
  /** List admin keys. */
  listAdminKeys: {"method":"GET","path":"/admin/v1/admin-keys","query":["cursor","limit"],"hasBody":false},
  /** Create an admin key. */
  createAdminKey: {"method":"POST","path":"/admin/v1/admin-keys","query":[],"hasBody":true},
  /** Revoke an admin key. */
  revokeAdminKey: {"method":"DELETE","path":"/admin/v1/admin-keys/{id}","query":[],"hasBody":false},
  /** Take an admin key over. */
  takeOverAdminKey: {"method":"POST","path":"/admin/v1/admin-keys/{id}/take-over","query":[],"hasBody":true},
  /** Read an approval. */
  getApproval: {"method":"GET","path":"/admin/v1/approvals/{id}","query":[],"hasBody":false},
  /** List barred hosts. */
  listBarredHosts: {"method":"GET","path":"/admin/v1/barred-hosts","query":[],"hasBody":false},
  /** Let a host in again. */
  unbarHost: {"method":"DELETE","path":"/admin/v1/barred-hosts/{host}","query":[],"hasBody":false},
  /** Read a barred host. */
  getBarredHost: {"method":"GET","path":"/admin/v1/barred-hosts/{host}","query":[],"hasBody":false},
  /** Bar a host. */
  barHost: {"method":"PUT","path":"/admin/v1/barred-hosts/{host}","query":[],"hasBody":false},
  /** List clients. */
  listClients: {"method":"GET","path":"/admin/v1/clients","query":["cursor","limit","dynamic"],"hasBody":false},
  /** Create a client. */
  createClient: {"method":"POST","path":"/admin/v1/clients","query":[],"hasBody":true},
  /** Delete a client. */
  deleteClient: {"method":"DELETE","path":"/admin/v1/clients/{id}","query":[],"hasBody":false},
  /** Read a client. */
  getClient: {"method":"GET","path":"/admin/v1/clients/{id}","query":[],"hasBody":false},
  /** Change a client. */
  updateClient: {"method":"PATCH","path":"/admin/v1/clients/{id}","query":[],"hasBody":true},
  /** Rotate a client's secret. */
  rotateClientSecret: {"method":"POST","path":"/admin/v1/clients/{id}/rotate-secret","query":[],"hasBody":true},
  /** List events. */
  listEvents: {"method":"GET","path":"/admin/v1/events","query":["user_id","client_id","organization_id","kind","cursor","limit"],"hasBody":false},
  /** Read the event feed. */
  readEventFeed: {"method":"GET","path":"/admin/v1/events/feed","query":["cursor","limit"],"hasBody":false},
  /** Invite a user. */
  inviteUser: {"method":"POST","path":"/admin/v1/invitations","query":[],"hasBody":true},
  /** List the mail to an address. */
  listMail: {"method":"GET","path":"/admin/v1/mail","query":["email"],"hasBody":false},
  /** List a user's organizations. */
  listMemberships: {"method":"GET","path":"/admin/v1/memberships/{user_id}","query":[],"hasBody":false},
  /** List operators. */
  listOperators: {"method":"GET","path":"/admin/v1/operators","query":[],"hasBody":false},
  /** Remove an operator. */
  removeOperator: {"method":"DELETE","path":"/admin/v1/operators/{id}","query":[],"hasBody":false},
  /** Get an operator. */
  getOperator: {"method":"GET","path":"/admin/v1/operators/{id}","query":[],"hasBody":false},
  /** Make a user an operator. */
  setOperator: {"method":"PUT","path":"/admin/v1/operators/{id}","query":[],"hasBody":true},
  /** List the roles for organizations. */
  listOrganizationRoles: {"method":"GET","path":"/admin/v1/organization-roles","query":[],"hasBody":false},
  /** Delete a role. */
  deleteOrganizationRole: {"method":"DELETE","path":"/admin/v1/organization-roles/{name}","query":[],"hasBody":false},
  /** Make a role, or set its permissions. */
  putOrganizationRole: {"method":"PUT","path":"/admin/v1/organization-roles/{name}","query":[],"hasBody":true},
  /** Search organizations. */
  listOrganizations: {"method":"GET","path":"/admin/v1/organizations","query":["q","cursor","limit"],"hasBody":false},
  /** Create an organization. */
  createOrganization: {"method":"POST","path":"/admin/v1/organizations","query":[],"hasBody":true},
  /** Delete an organization. */
  deleteOrganization: {"method":"DELETE","path":"/admin/v1/organizations/{id}","query":[],"hasBody":false},
  /** Read an organization. */
  getOrganization: {"method":"GET","path":"/admin/v1/organizations/{id}","query":[],"hasBody":false},
  /** Change an organization. */
  updateOrganization: {"method":"PATCH","path":"/admin/v1/organizations/{id}","query":[],"hasBody":true},
  /** List what has access to an organization. */
  listOrganizationAccess: {"method":"GET","path":"/admin/v1/organizations/{id}/access","query":["cursor","limit"],"hasBody":false},
  /** End access to an organization. */
  endOrganizationAccess: {"method":"DELETE","path":"/admin/v1/organizations/{id}/access/{access_id}","query":[],"hasBody":false},
  /** Let a machine client in again. */
  resumeOrganizationAccess: {"method":"POST","path":"/admin/v1/organizations/{id}/access/{access_id}/resume","query":[],"hasBody":false},
  /** List an organization's domains. */
  listDomains: {"method":"GET","path":"/admin/v1/organizations/{id}/domains","query":[],"hasBody":false},
  /** Claim a domain. */
  addDomain: {"method":"POST","path":"/admin/v1/organizations/{id}/domains","query":[],"hasBody":true},
  /** Remove a domain. */
  removeDomain: {"method":"DELETE","path":"/admin/v1/organizations/{id}/domains/{domain}","query":[],"hasBody":false},
  /** Choose who may join by a domain. */
  updateDomain: {"method":"PATCH","path":"/admin/v1/organizations/{id}/domains/{domain}","query":[],"hasBody":true},
  /** Prove a domain. */
  verifyDomain: {"method":"POST","path":"/admin/v1/organizations/{id}/domains/{domain}/verify","query":[],"hasBody":false},
  /** List an organization's invitations. */
  listMemberInvitations: {"method":"GET","path":"/admin/v1/organizations/{id}/invitations","query":["cursor","limit"],"hasBody":false},
  /** Invite to an organization. */
  inviteMember: {"method":"POST","path":"/admin/v1/organizations/{id}/invitations","query":[],"hasBody":true},
  /** Revoke an invitation. */
  revokeMemberInvitation: {"method":"DELETE","path":"/admin/v1/organizations/{id}/invitations/{invitation_id}","query":[],"hasBody":false},
  /** Send an invitation again. */
  resendMemberInvitation: {"method":"POST","path":"/admin/v1/organizations/{id}/invitations/{invitation_id}/resend","query":[],"hasBody":false},
  /** List members. */
  listMembers: {"method":"GET","path":"/admin/v1/organizations/{id}/members","query":["q","cursor","limit"],"hasBody":false},
  /** Remove a member. */
  removeMember: {"method":"DELETE","path":"/admin/v1/organizations/{id}/members/{user_id}","query":[],"hasBody":false},
  /** Read a member. */
  getMember: {"method":"GET","path":"/admin/v1/organizations/{id}/members/{user_id}","query":[],"hasBody":false},
  /** Add a member, or set their roles. */
  putMember: {"method":"PUT","path":"/admin/v1/organizations/{id}/members/{user_id}","query":[],"hasBody":true},
  /** List requests to join. */
  listJoinRequests: {"method":"GET","path":"/admin/v1/organizations/{id}/requests","query":["cursor","limit"],"hasBody":false},
  /** Decline a request to join. */
  declineJoinRequest: {"method":"DELETE","path":"/admin/v1/organizations/{id}/requests/{user_id}","query":[],"hasBody":false},
  /** Approve a request to join. */
  approveJoinRequest: {"method":"POST","path":"/admin/v1/organizations/{id}/requests/{user_id}/approve","query":[],"hasBody":false},
  /** List resources. */
  listResources: {"method":"GET","path":"/admin/v1/resources","query":[],"hasBody":false},
  /** Create a resource. */
  createResource: {"method":"POST","path":"/admin/v1/resources","query":[],"hasBody":true},
  /** Delete a resource. */
  deleteResource: {"method":"DELETE","path":"/admin/v1/resources/{id}","query":[],"hasBody":false},
  /** Read a resource. */
  getResource: {"method":"GET","path":"/admin/v1/resources/{id}","query":[],"hasBody":false},
  /** Change a resource. */
  updateResource: {"method":"PATCH","path":"/admin/v1/resources/{id}","query":[],"hasBody":true},
  /** List signing keys. */
  listSigningKeys: {"method":"GET","path":"/admin/v1/signing-keys","query":[],"hasBody":false},
  /** Revoke every signing key. */
  revokeSigningKeys: {"method":"POST","path":"/admin/v1/signing-keys/revoke","query":[],"hasBody":false},
  /** Rotate the signing keys. */
  rotateSigningKeys: {"method":"POST","path":"/admin/v1/signing-keys/rotate","query":[],"hasBody":false},
  /** Search users. */
  listUsers: {"method":"GET","path":"/admin/v1/users","query":["q","filter","cursor","limit"],"hasBody":false},
  /** Create a user. */
  createUser: {"method":"POST","path":"/admin/v1/users","query":[],"hasBody":true},
  /** Delete a user. */
  deleteUser: {"method":"DELETE","path":"/admin/v1/users/{id}","query":[],"hasBody":false},
  /** Read a user. */
  getUser: {"method":"GET","path":"/admin/v1/users/{id}","query":[],"hasBody":false},
  /** Change a user. */
  updateUser: {"method":"PATCH","path":"/admin/v1/users/{id}","query":[],"hasBody":true},
  /** List a user's API keys. */
  listUserApiKeys: {"method":"GET","path":"/admin/v1/users/{id}/api-keys","query":[],"hasBody":false},
  /** Revoke a user's API key. */
  revokeUserApiKey: {"method":"DELETE","path":"/admin/v1/users/{id}/api-keys/{key_id}","query":[],"hasBody":false},
  /** List a user's approvals. */
  listUserApprovals: {"method":"GET","path":"/admin/v1/users/{id}/approvals","query":["cursor","limit"],"hasBody":false},
  /** Disable a user. */
  disableUser: {"method":"POST","path":"/admin/v1/users/{id}/disable","query":[],"hasBody":false},
  /** Enable a user. */
  enableUser: {"method":"POST","path":"/admin/v1/users/{id}/enable","query":[],"hasBody":false},
  /** List a user's factors. */
  listUserFactors: {"method":"GET","path":"/admin/v1/users/{id}/factors","query":[],"hasBody":false},
  /** Remove a factor. */
  removeUserFactor: {"method":"DELETE","path":"/admin/v1/users/{id}/factors/{factor_id}","query":[],"hasBody":false},
  /** List a user's mail. */
  listUserMail: {"method":"GET","path":"/admin/v1/users/{id}/mail","query":[],"hasBody":false},
  /** Send a password reset. */
  sendPasswordReset: {"method":"POST","path":"/admin/v1/users/{id}/password-reset","query":[],"hasBody":false},
  /** List a user's recovery requests. */
  listUserRecoveryRequests: {"method":"GET","path":"/admin/v1/users/{id}/recovery-requests","query":[],"hasBody":false},
  /** Cancel a recovery request. */
  cancelUserRecoveryRequest: {"method":"DELETE","path":"/admin/v1/users/{id}/recovery-requests/{lost}","query":[],"hasBody":false},
  /** Start a recovery request. */
  startUserRecoveryRequest: {"method":"POST","path":"/admin/v1/users/{id}/recovery-requests/{lost}","query":[],"hasBody":false},
  /** Set a user's roles. */
  setUserRoles: {"method":"PUT","path":"/admin/v1/users/{id}/roles","query":[],"hasBody":true},
  /** Secure an account. */
  secureUser: {"method":"POST","path":"/admin/v1/users/{id}/secure","query":[],"hasBody":true},
  /** End all of a user's sessions. */
  endUserSessions: {"method":"DELETE","path":"/admin/v1/users/{id}/sessions","query":[],"hasBody":false},
  /** List a user's sessions. */
  listUserSessions: {"method":"GET","path":"/admin/v1/users/{id}/sessions","query":[],"hasBody":false},
  /** End one session. */
  endUserSession: {"method":"DELETE","path":"/admin/v1/users/{id}/sessions/{session_id}","query":[],"hasBody":false},
  /** Unlock a user. */
  unlockUser: {"method":"POST","path":"/admin/v1/users/{id}/unlock","query":[],"hasBody":false},
  /** List the waitlist. */
  listWaitlist: {"method":"GET","path":"/admin/v1/waitlist","query":["cursor","limit"],"hasBody":false},
  /** Remove from the waitlist. */
  removeFromWaitlist: {"method":"DELETE","path":"/admin/v1/waitlist/{id}","query":[],"hasBody":false},
  /** Invite from the waitlist. */
  inviteFromWaitlist: {"method":"POST","path":"/admin/v1/waitlist/{id}/invite","query":[],"hasBody":false},
  /** List webhooks. */
  listWebhooks: {"method":"GET","path":"/admin/v1/webhooks","query":[],"hasBody":false},
  /** Create a webhook. */
  createWebhook: {"method":"POST","path":"/admin/v1/webhooks","query":[],"hasBody":true},
  /** Delete a webhook. */
  deleteWebhook: {"method":"DELETE","path":"/admin/v1/webhooks/{id}","query":[],"hasBody":false},
  /** Get a webhook. */
  getWebhook: {"method":"GET","path":"/admin/v1/webhooks/{id}","query":[],"hasBody":false},
  /** Change a webhook. */
  updateWebhook: {"method":"PATCH","path":"/admin/v1/webhooks/{id}","query":[],"hasBody":true},
  /** List a webhook's deliveries. */
  listWebhookDeliveries: {"method":"GET","path":"/admin/v1/webhooks/{id}/deliveries","query":["cursor","limit"],"hasBody":false},
  /** Replay a delivery. */
  replayWebhookDelivery: {"method":"POST","path":"/admin/v1/webhooks/{id}/deliveries/{delivery_id}/replay","query":[],"hasBody":false},
  /** Rotate a webhook's secret. */
  rotateWebhookSecret: {"method":"POST","path":"/admin/v1/webhooks/{id}/rotate-secret","query":[],"hasBody":true},
  /** Send a test. */
  testWebhook: {"method":"POST","path":"/admin/v1/webhooks/{id}/test","query":[],"hasBody":false},
} as const;

export interface paths {
    "/admin/v1/admin-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List admin keys
         * @description In the order of their names.
         */
        get: operations["listAdminKeys"];
        put?: never;
        /**
         * Create an admin key
         * @description The response holds the key, this once. It has the same owner as the key that asks.
         */
        post: operations["createAdminKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/admin-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an admin key
         * @description It stops working at once.
         */
        delete: operations["revokeAdminKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/admin-keys/{id}/take-over": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take an admin key over
         * @description So that it outlasts its owner's role. It passes to the owner of the key that asks. If that
         *     key has none, it passes to the admin who is named, or else to nobody. Its secret stays.
         */
        post: operations["takeOverAdminKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/approvals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an approval
         * @description With its evidence.
         */
        get: operations["getApproval"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/barred-hosts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List barred hosts
         * @description All of them. There are at most 1,000.
         */
        get: operations["listBarredHosts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/barred-hosts/{host}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a barred host
         * @description Only the very host that was barred, not a subdomain of it.
         */
        get: operations["getBarredHost"];
        /**
         * Bar a host
         * @description Deletes each dynamic client whose metadata document or redirect address is at the host or a
         *     subdomain, with its tokens and consents, and refuses such clients from then on.
         */
        put: operations["barHost"];
        post?: never;
        /**
         * Let a host in again
         * @description No token comes back: users have to allow its agents anew.
         */
        delete: operations["unbarHost"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/clients": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List clients
         * @description In the order of their ids.
         */
        get: operations["listClients"];
        put?: never;
        /**
         * Create a client
         * @description The response holds the client's secret, this once.
         */
        post: operations["createClient"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/clients/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a client
         * @description With all of its settings, and no secret.
         */
        get: operations["getClient"];
        put?: never;
        post?: never;
        /**
         * Delete a client
         * @description Its tokens, consents and personal API keys end at once.
         */
        delete: operations["deleteClient"];
        options?: never;
        head?: never;
        /**
         * Change a client
         * @description If the change makes the client need a secret, the response holds a new one.
         */
        patch: operations["updateClient"];
        trace?: never;
    };
    "/admin/v1/clients/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rotate a client's secret
         * @description The response holds the new secret, this once. The old one works for the overlap.
         */
        post: operations["rotateClientSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List events
         * @description Newest first, as far back as the retention.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/events/feed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the event feed
         * @description Oldest first. A reader that keeps its cursor, and comes back within the retention, sees
         *     every event once.
         */
        get: operations["readEventFeed"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite a user
         * @description Creates an unverified user and mails the link that sets the account up, also when sign-up
         *     is closed. For an address that is still unverified it applies what is sent and mails
         *     a link again, up to five times a day. A key that may only invite gets no `private_metadata`
         *     back, and cannot invite an account that was made in another way.
         */
        post: operations["inviteUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the mail to an address
         * @description The same, also for an address that has no account yet. That mail is kept for a day.
         */
        get: operations["listMail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/memberships/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's organizations
         * @description A user has at most 500.
         */
        get: operations["listMemberships"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/operators": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List operators
         * @description All of them, in the order of their addresses. There are at most 200.
         */
        get: operations["listOperators"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/operators/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an operator
         * @description By the user's id.
         */
        get: operations["getOperator"];
        /**
         * Make a user an operator
         * @description Or change an operator's role. The user's address must be verified. If no factor of theirs
         *     opens the console, the response holds a new `enrolment_secret`, and a suspension is lifted.
         *     An admin who is given a lesser role loses their admin keys.
         */
        put: operations["setOperator"];
        post?: never;
        /**
         * Remove an operator
         * @description The console shuts at their next request, and their admin keys end. Their account stays. It
         *     answers 409 for the last admin.
         */
        delete: operations["removeOperator"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organization-roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the roles for organizations
         * @description `owner`, `admin` and `member` are built in, and there can be 100.
         */
        get: operations["listOrganizationRoles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organization-roles/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Make a role, or set its permissions
         * @description Its holders' tokens show the change at their next check. It takes a key without scopes.
         */
        put: operations["putOrganizationRole"];
        post?: never;
        /**
         * Delete a role
         * @description It answers 409 for one that is built in, or that a member holds.
         */
        delete: operations["deleteOrganizationRole"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search organizations
         * @description In the order of their slugs.
         */
        get: operations["listOrganizations"];
        put?: never;
        /**
         * Create an organization
         * @description It answers 409 while `ANTEROOM_ORGANIZATIONS` is `off`.
         */
        post: operations["createOrganization"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an organization
         * @description By its id or its slug.
         */
        get: operations["getOrganization"];
        put?: never;
        post?: never;
        /**
         * Delete an organization
         * @description Its memberships, tokens and keys end. The accounts stay, and the event `organization.deleted`
         *     stands for all its members.
         */
        delete: operations["deleteOrganization"];
        options?: never;
        head?: never;
        /**
         * Change an organization
         * @description Its tokens show the change at their next check. Its owners are told of a new policy.
         */
        patch: operations["updateOrganization"];
        trace?: never;
    };
    "/admin/v1/organizations/{id}/access": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what has access to an organization
         * @description Machine clients come first, then API keys, then tokens.
         */
        get: operations["listOrganizationAccess"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/access/{access_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End access to an organization
         * @description A machine client gets no token until it is resumed.
         */
        delete: operations["endOrganizationAccess"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/access/{access_id}/resume": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Let a machine client in again
         * @description Those of its tokens that have not expired work again too.
         */
        post: operations["resumeOrganizationAccess"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/domains": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an organization's domains
         * @description It has at most 20.
         */
        get: operations["listDomains"];
        put?: never;
        /**
         * Claim a domain
         * @description A public or throwaway mail domain cannot be claimed.
         */
        post: operations["addDomain"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/domains/{domain}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a domain
         * @description Members who came by it stay.
         */
        delete: operations["removeDomain"];
        options?: never;
        head?: never;
        /**
         * Choose who may join by a domain
         * @description The domain must be proved.
         */
        patch: operations["updateDomain"];
        trace?: never;
    };
    "/admin/v1/organizations/{id}/domains/{domain}/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Prove a domain
         * @description It answers 409 if the record is not there, or another organization has proved the domain.
         */
        post: operations["verifyDomain"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an organization's invitations
         * @description In the order of their addresses.
         */
        get: operations["listMemberInvitations"];
        put?: never;
        /**
         * Invite to an organization
         * @description It replaces any that is pending for the address, lasts a week, and passes a closed sign-up.
         *     It answers 409 for a member.
         */
        post: operations["inviteMember"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/invitations/{invitation_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an invitation
         * @description No mail is sent.
         */
        delete: operations["revokeMemberInvitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/invitations/{invitation_id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an invitation again
         * @description The new link takes the place of the old one.
         */
        post: operations["resendMemberInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List members
         * @description In the order of their names.
         */
        get: operations["listMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/members/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a member
         * @description It answers 404 for a user who is none.
         */
        get: operations["getMember"];
        /**
         * Add a member, or set their roles
         * @description Someone new needs no invitation, and is told by mail. It readmits someone who was removed.
         */
        put: operations["putMember"];
        post?: never;
        /**
         * Remove a member
         * @description Their tokens, keys and invitations for it end, and no domain lets them back. The last owner
         *     cannot be removed.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List requests to join
         * @description One lasts 30 days.
         */
        get: operations["listJoinRequests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/requests/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Decline a request to join
         * @description The user is told by mail, and cannot ask again.
         */
        delete: operations["declineJoinRequest"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/organizations/{id}/requests/{user_id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a request to join
         * @description The user gets the role `member`, and is told by mail.
         */
        post: operations["approveJoinRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/resources": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List resources
         * @description All of them, the oldest first. There are at most 100.
         */
        get: operations["listResources"];
        put?: never;
        /**
         * Create a resource
         * @description A registered client may ask for it once its address is among the client's `resources`.
         */
        post: operations["createResource"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/resources/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a resource
         * @description With its scopes.
         */
        get: operations["getResource"];
        put?: never;
        post?: never;
        /**
         * Delete a resource
         * @description Its tokens and the consents to it end at once, and do not come back if it is created again.
         */
        delete: operations["deleteResource"];
        options?: never;
        head?: never;
        /**
         * Change a resource
         * @description Closing it to dynamic clients ends their tokens and consents for good. A higher level holds
         *     at once. A dynamic client loses a scope at once, and another at its next refresh.
         */
        patch: operations["updateResource"];
        trace?: never;
    };
    "/admin/v1/signing-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List signing keys
         * @description All that the key set publishes.
         */
        get: operations["listSigningKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/signing-keys/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke every signing key
         * @description For a leak. New keys sign at once, and whatever the old ones signed is refused. Sessions and
         *     refresh tokens go on.
         */
        post: operations["revokeSigningKeys"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/signing-keys/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rotate the signing keys
         * @description Publishes new keys, which start to sign an hour later. While some wait, it changes nothing.
         */
        post: operations["rotateSigningKeys"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search users
         * @description Those with that id or past address come first, then matches by address, in its order, and
         *     then matches by name. A page can be short, or empty, and still have a `next_cursor`.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create a user
         * @description No mail is sent.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a user
         * @description The id is the `sub` claim of the user's tokens.
         */
        get: operations["getUser"];
        put?: never;
        post?: never;
        /**
         * Delete a user
         * @description Everything of theirs goes. The event `user.deleted` keeps the id.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Change a user
         * @description Changes only the members that are sent.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/admin/v1/users/{id}/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's API keys
         * @description Those that have not expired.
         */
        get: operations["listUserApiKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/api-keys/{key_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a user's API key
         * @description It is inactive at once.
         */
        delete: operations["revokeUserApiKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/approvals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's approvals
         * @description Newest first, each with its evidence.
         */
        get: operations["listUserApprovals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/disable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Disable a user
         * @description Their sessions, tokens and API keys end at once, and no way in works.
         */
        post: operations["disableUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/enable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enable a user
         * @description They can sign in again. What disabling ended stays ended.
         */
        post: operations["enableUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/factors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's factors
         * @description The password, the authenticator app, passkeys, and links to Google or other providers.
         */
        get: operations["listUserFactors"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/factors/{factor_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a factor
         * @description The user is told by mail and their sessions end, with the API keys that came of the factor.
         *     With no way in left, they get in by a reset.
         */
        delete: operations["removeUserFactor"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's mail
         * @description The newest 200, newest first.
         */
        get: operations["listUserMail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/password-reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a password reset
         * @description Mails the user a reset link. The link is never returned.
         */
        post: operations["sendPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/recovery-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's recovery requests
         * @description Those that wait. The history has the others.
         */
        get: operations["listUserRecoveryRequests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/recovery-requests/{lost}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a recovery request
         * @description For lost `passkeys`, a lost `authenticator`, or the `device` that held both for a user with no
         *     password. The user is told by mail, it waits as long as their own request would, and they can
         *     cancel it.
         */
        post: operations["startUserRecoveryRequest"];
        /**
         * Cancel a recovery request
         * @description The user is told by mail. To grant one early, remove the factor or change the address.
         */
        delete: operations["cancelUserRecoveryRequest"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a user's roles
         * @description Userinfo and introspection show them at once, and tokens from the next refresh.
         */
        put: operations["setUserRoles"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/secure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Secure an account
         * @description In one transaction: ends all access, removes the password and each factor added since that
         *     time, restores the address and the name of that time, cancels what waits and mails a reset. It also
         *     undoes the console roles, admin keys, webhooks and clients that the user made since. It answers
         *     409 and changes nothing if that address is now another user's, or `keep_address` is needed.
         */
        post: operations["secureUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's sessions
         * @description The most recently used comes first.
         */
        get: operations["listUserSessions"];
        put?: never;
        post?: never;
        /**
         * End all of a user's sessions
         * @description Every refresh token ends too, also those with `offline_access`.
         */
        delete: operations["endUserSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/sessions/{session_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one session
         * @description The tokens that came of it end too.
         */
        delete: operations["endUserSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/users/{id}/unlock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Unlock a user
         * @description Clears the locks that wrong passwords and wrong codes have caused.
         */
        post: operations["unlockUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/waitlist": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the waitlist
         * @description Whoever has waited longest comes first.
         */
        get: operations["listWaitlist"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/waitlist/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove from the waitlist
         * @description No mail is sent, and they can join again.
         */
        delete: operations["removeFromWaitlist"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/waitlist/{id}/invite": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite from the waitlist
         * @description The entry goes. The mail is in their language, and its link ends in the app that they came from.
         */
        post: operations["inviteFromWaitlist"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhooks
         * @description All of them, oldest first. There are at most 20.
         */
        get: operations["listWebhooks"];
        put?: never;
        /**
         * Create a webhook
         * @description The response holds its secret, this once.
         */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a webhook
         * @description Without its secret.
         */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook
         * @description What waits for it is never sent.
         */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change a webhook
         * @description Messages that wait go to the new address.
         */
        patch: operations["updateWebhook"];
        trace?: never;
    };
    "/admin/v1/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a webhook's deliveries
         * @description Newest first. Each is kept for 30 days after its last try.
         */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/webhooks/{id}/deliveries/{delivery_id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replay a delivery
         * @description Queues the message again, under its old `webhook-id`.
         */
        post: operations["replayWebhookDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rotate a webhook's secret
         * @description The response holds the new secret, this once. For the overlap, messages have both signatures.
         */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/v1/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test
         * @description Queues a message of the type `webhook.test`.
         */
        post: operations["testWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * AcceptedTerms
         * @description A version of `ANTEROOM_TERMS_VERSION` that the user accepted.
         */
        AcceptedTerms: {
            /** Format: date-time */
            accepted_at: string;
            version: string;
        };
        /**
         * Access
         * @description Something that holds a token for an organization.
         * @example {
         *       "client_id": "bank-feed",
         *       "id": "client:bank-feed",
         *       "kind": "machine",
         *       "stopped": false
         *     }
         */
        Access: {
            client_id: string;
            id: string;
            /** @description `machine`, `api_key`, `agent`, `device`, `approval` or `app`. */
            kind: string;
            /** @description Of an API key. */
            name?: string;
            /** @description Only a machine client stays in the list once it has been stopped. */
            stopped: boolean;
            /** @description A machine client has none. */
            user_id?: string;
        };
        /** AccessPage */
        AccessPage: {
            items: components["schemas"]["Access"][];
            next_cursor?: string;
        };
        /** @enum {string} */
        Acr: "pwd" | "mfa" | "phr";
        /**
         * AdminKey
         * @description A key to this API.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "id": "5d41402abc4b2a76b9719d911017c592",
         *       "name": "reporting",
         *       "paused": false,
         *       "read_only": true
         *     }
         */
        AdminKey: {
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at?: string;
            id: string;
            /** @description Only in the response that made it. It cannot be read again. */
            key?: string;
            name: string;
            /** @description The admin who made it or took it over. It ends with their role. */
            owner_id?: string;
            /** @description It does not work just now, because its owner cannot act as an admin. */
            paused: boolean;
            read_only: boolean;
            /** @description Left out for a key to everything. */
            scopes?: string[];
        };
        /** AdminKeyPage */
        AdminKeyPage: {
            items: components["schemas"]["AdminKey"][];
            next_cursor?: string;
        };
        /**
         * ApiKey
         * @description A personal API key, without its secret.
         * @example {
         *       "client_id": "bank",
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "expires_at": "2026-02-04T09:30:00+00:00",
         *       "id": "a1b2c3d4e5f60718293a4b5c6d7e8f90",
         *       "name": "Budget script",
         *       "scopes": [
         *         "accounts:read"
         *       ]
         *     }
         */
        ApiKey: {
            client_id: string;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at: string;
            id: string;
            /** Format: date-time */
            last_used_at?: string;
            name: string;
            scopes: string[];
        };
        /** ApiKeyList */
        ApiKeyList: {
            items: components["schemas"]["ApiKey"][];
        };
        /**
         * Approval
         * @description One thing that a user approved. It is kept as long as the history.
         */
        Approval: {
            /** Format: date-time */
            approved_at: string;
            authorization_details: components["schemas"]["ApprovalDetails"][];
            client_id: string;
            /** @description As the page showed it. */
            client_name: string;
            /** @description `passkey` or `authenticator`. */
            factor: string;
            /** Format: date-time */
            factor_added_at: string;
            /** @description The token's `approval_id`. */
            id: string;
            passkey?: components["schemas"]["SignedDetails"];
            /** Format: date-time */
            spent_at?: string;
            user_id: string;
        };
        /** ApprovalDetails */
        ApprovalDetails: {
            action: string;
            fields: components["schemas"]["ApprovalField"][];
            /** @description Always `approval`. */
            type: string;
        };
        /** ApprovalField */
        ApprovalField: {
            label: string;
            value: string;
        };
        /** ApprovalPage */
        ApprovalPage: {
            items: components["schemas"]["Approval"][];
            next_cursor?: string;
        };
        /**
         * BarredHost
         * @description A host whose agents can neither register nor ask for access. Its subdomains count too.
         */
        BarredHost: {
            /**
             * Format: uint32
             * @description Only in the answer to barring it: how many agents that deleted.
             */
            agents_deleted?: number;
            /** Format: date-time */
            created_at: string;
            /** @description In lower case and Punycode, with no last dot. */
            host: string;
        };
        /** BarredHostList */
        BarredHostList: {
            items: components["schemas"]["BarredHost"][];
        };
        /**
         * Client
         * @description An app that signs users in, or a program with tokens of its own.
         */
        Client: {
            /**
             * @description Signs access tokens: ES256 (default), or RS256 for a gateway that takes only RSA.
             * @enum {string}
             */
            access_token_alg: "RS256" | "ES256";
            /** @description Origins for CORS, beyond those of a public client's redirect addresses. */
            allowed_origins: string[];
            /** @description The scopes of the app's own API, for personal API keys and access tokens. */
            api_scopes: string[];
            /** @description Gets a logout token whenever a session that the client used ends. */
            backchannel_logout_uri?: string;
            /** @description Only in the response that made it. It cannot be read again. */
            client_secret?: string;
            /** Format: date-time */
            created_at: string;
            /** @description May use the device grant, as a command line or a TV does. Default false. */
            device_grant: boolean;
            /** @description Is held to the FAPI 2.0 Security Profile. Default false. */
            fapi2: boolean;
            id: string;
            /**
             * @description Signs ID tokens: RS256 (default) or ES256.
             * @enum {string}
             */
            id_token_alg: "RS256" | "ES256";
            /** @description Where a browser is sent when the app has to start its sign-in again. */
            initiate_login_uri?: string;
            /** @description A set of public keys. With one, the client uses `private_key_jwt` and has no secret. */
            jwks?: {
                [key: string]: unknown;
            };
            /** @description An https address that gives its keys, in place of `jwks`. */
            jwks_uri?: string;
            /**
             * Format: date-time
             * @description Only for a dynamic client.
             */
            last_used_at?: string;
            /** @description The one organization that its machine tokens are for, by id or slug. */
            machine_organization?: string;
            /** @description What the client credentials grant may give. With none, the client has no such grant. */
            machine_scopes: string[];
            /**
             * @description The lowest level of authentication that the client gets a code for: pwd (default), mfa or phr.
             * @enum {string}
             */
            min_acr: "pwd" | "mfa" | "phr";
            /** @description What the pages call the app. */
            name?: string;
            /** @description Leaves an empty `roles` out of access tokens, as Authlib needs. Default false. */
            omit_empty_roles: boolean;
            /** @description Where a logout may return to. */
            post_logout_redirect_uris: string[];
            /**
             * Format: date-time
             * @description Until when the secret before the last rotation works.
             */
            previous_secret_expires_at?: string;
            /** @description A browser or native app, which cannot keep a secret. Default false. */
            public: boolean;
            /** @description Where codes may go. Matched exactly. */
            redirect_uris: string[];
            /**
             * Format: uint32
             * @description For how many seconds, up to 300, a rotated refresh token yields its successor again. Default 30.
             */
            refresh_grace: number;
            /** @description Gets tokens only with a DPoP proof. Default false. */
            require_dpop: boolean;
            /** @description Takes only pushed authorization requests. Default false. */
            require_par: boolean;
            /** @description Default true. Only a confidential client may do without PKCE. */
            require_pkce: boolean;
            /** @description The audiences that the client may ask for. */
            resources: string[];
            /** @description The audiences whose tokens the client may introspect. */
            serves_resources: string[];
            /** @description Users are asked for consent. Default false. */
            third_party: boolean;
        };
        /** ClientPage */
        ClientPage: {
            items: components["schemas"]["Client"][];
            next_cursor?: string;
        };
        /**
         * ClientPatch
         * @description A member that is left out stays as it is. One that is null goes back to its default.
         * @example {
         *       "api_scopes": [
         *         "accounts:read"
         *       ],
         *       "refresh_grace": 10
         *     }
         */
        ClientPatch: {
            /**
             * @description Signs access tokens: ES256 (default), or RS256 for a gateway that takes only RSA.
             * @enum {string|null}
             */
            access_token_alg?: "RS256" | "ES256" | null;
            /** @description Origins for CORS, beyond those of a public client's redirect addresses. */
            allowed_origins?: string[] | null;
            /** @description The scopes of the app's own API, for personal API keys and access tokens. */
            api_scopes?: string[] | null;
            /** @description Gets a logout token whenever a session that the client used ends. */
            backchannel_logout_uri?: string | null;
            /** @description May use the device grant, as a command line or a TV does. Default false. */
            device_grant?: boolean | null;
            /** @description Is held to the FAPI 2.0 Security Profile. Default false. */
            fapi2?: boolean | null;
            /**
             * @description Signs ID tokens: RS256 (default) or ES256.
             * @enum {string|null}
             */
            id_token_alg?: "RS256" | "ES256" | null;
            /** @description Where a browser is sent when the app has to start its sign-in again. */
            initiate_login_uri?: string | null;
            /** @description A set of public keys. With one, the client uses `private_key_jwt` and has no secret. */
            jwks?: {
                [key: string]: unknown;
            } | null;
            /** @description An https address that gives its keys, in place of `jwks`. */
            jwks_uri?: string | null;
            /** @description The one organization that its machine tokens are for, by id or slug. */
            machine_organization?: string | null;
            /** @description What the client credentials grant may give. With none, the client has no such grant. */
            machine_scopes?: string[] | null;
            /**
             * @description The lowest level of authentication that the client gets a code for: pwd (default), mfa or phr.
             * @enum {string|null}
             */
            min_acr?: "pwd" | "mfa" | "phr" | null;
            /** @description What the pages call the app. */
            name?: string | null;
            /** @description Leaves an empty `roles` out of access tokens, as Authlib needs. Default false. */
            omit_empty_roles?: boolean | null;
            /** @description Where a logout may return to. */
            post_logout_redirect_uris?: string[] | null;
            /** @description A browser or native app, which cannot keep a secret. Default false. */
            public?: boolean | null;
            /** @description Where codes may go. Matched exactly. */
            redirect_uris?: string[] | null;
            /**
             * Format: uint32
             * @description For how many seconds, up to 300, a rotated refresh token yields its successor again. Default 30.
             */
            refresh_grace?: number | null;
            /** @description Gets tokens only with a DPoP proof. Default false. */
            require_dpop?: boolean | null;
            /** @description Takes only pushed authorization requests. Default false. */
            require_par?: boolean | null;
            /** @description Default true. Only a confidential client may do without PKCE. */
            require_pkce?: boolean | null;
            /** @description The audiences that the client may ask for. */
            resources?: string[] | null;
            /** @description The audiences whose tokens the client may introspect. */
            serves_resources?: string[] | null;
            /** @description Users are asked for consent. Default false. */
            third_party?: boolean | null;
        };
        /**
         * Domain
         * @description A mail domain that an organization claims.
         * @example {
         *       "domain": "acme.example",
         *       "joining": "ask",
         *       "record_name": "_anteroom.acme.example",
         *       "record_value": "anteroom-verification=03bb2cc3dc809054f8cc10a2ce4da796",
         *       "verified": true
         *     }
         */
        Domain: {
            domain: string;
            joining: components["schemas"]["Joining"];
            /** @description Of the TXT record that proves it. */
            record_name: string;
            record_value: string;
            verified: boolean;
        };
        /** DomainList */
        DomainList: {
            items: components["schemas"]["Domain"][];
        };
        /**
         * DomainPatch
         * @example {
         *       "joining": "ask"
         *     }
         */
        DomainPatch: {
            joining: components["schemas"]["Joining"];
        };
        /**
         * Event
         * @description Something that happened.
         * @example {
         *       "at": "2026-01-05T09:30:00+00:00",
         *       "id": 1042,
         *       "kind": "user.deleted",
         *       "user_id": "665f1c2e8b3a4d0012ab34cd"
         *     }
         */
        Event: {
            /** @description The member of that organization who acted, where the user did not. */
            actor_id?: string;
            /** Format: date-time */
            at: string;
            client_id?: string;
            detail?: string;
            /** Format: int64 */
            id: number;
            ip?: string;
            /** @description Such as `user.deleted`. Later versions add kinds. */
            kind: string;
            /** @description The admin key, the command line or the operator, where the user did not do it. */
            operator?: string;
            organization_id?: string;
            user_agent?: string;
            user_id?: string;
        };
        /** EventFeed */
        EventFeed: {
            items: components["schemas"]["Event"][];
            /** @description Always there. Keep it, and ask again with it later. */
            next_cursor: string;
        };
        /** EventPage */
        EventPage: {
            items: components["schemas"]["Event"][];
            next_cursor?: string;
        };
        /**
         * Factor
         * @description A way in, or the second factor.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "id": "passkey:q83vEjRWeJA",
         *       "kind": "passkey",
         *       "label": "Work laptop"
         *     }
         */
        Factor: {
            /** Format: date-time */
            created_at?: string;
            id: string;
            /**
             * @description `password`, `totp`, `passkey`, `google`, another provider's id, or `kept`: an imported link
             *     that has not been used yet.
             */
            kind: string;
            /** @description A passkey's name, or a linked account's address. */
            label?: string;
            /** Format: date-time */
            last_used_at?: string;
        };
        /** FactorList */
        FactorList: {
            items: components["schemas"]["Factor"][];
        };
        /**
         * Invitation
         * @example {
         *       "email": "grace@example.com",
         *       "inviter": "Ada",
         *       "name": "Grace"
         *     }
         */
        Invitation: {
            /** @description The app in which the user ends, signed in. It needs an `initiate_login_uri`. */
            client_id?: string;
            email: string;
            family_name?: string;
            given_name?: string;
            /** @description Who invites. The mail has the first 40 characters, without punctuation. */
            inviter?: string;
            /** @description It takes `users:metadata`. */
            metadata?: {
                [key: string]: unknown;
            };
            name?: string;
            private_metadata?: {
                [key: string]: unknown;
            };
            /** @description With a key that has scopes, it takes `users:write`. */
            roles?: string[];
        };
        /**
         * JoinRequest
         * @description Someone with an address at a proved domain, who waits to be let in.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "email": "ada@example.com",
         *       "name": "Ada",
         *       "user_id": "665f1c2e8b3a4d0012ab34cd"
         *     }
         */
        JoinRequest: {
            /** Format: date-time */
            created_at: string;
            email: string;
            name: string;
            user_id: string;
        };
        /** JoinRequestPage */
        JoinRequestPage: {
            items: components["schemas"]["JoinRequest"][];
            next_cursor?: string;
        };
        /**
         * @description What someone with an address at a proved domain may do.
         * @enum {string}
         */
        Joining: "off" | "ask" | "join";
        /**
         * Mail
         * @description A mail, without its text or its link.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "id": "0f8e6c1d2b3a49588776655443322110",
         *       "problem": "550 5.1.1 No such user",
         *       "state": "refused",
         *       "subject": "Reset your Anteroom password",
         *       "to": "ada@example.com",
         *       "tried_at": "2026-01-05T09:30:01+00:00",
         *       "tries": 1
         *     }
         */
        Mail: {
            /** Format: date-time */
            created_at: string;
            /** @description The log and the Message-ID have it too. A notice that waits to be merged has `held`. */
            id: string;
            /** @description Why the last try failed. */
            problem?: string;
            /** @description `waiting`, `sent`, `refused` or `expired`. Sent means that the mail server took it. */
            state: string;
            subject: string;
            to: string;
            /** Format: date-time */
            tried_at?: string;
            /** Format: int64 */
            tries: number;
        };
        /** MailList */
        MailList: {
            items: components["schemas"]["Mail"][];
        };
        /**
         * Member
         * @description A user, as an organization knows them.
         * @example {
         *       "email": "ada@example.com",
         *       "has_second_factor": true,
         *       "joined_at": "2026-01-05T09:30:00+00:00",
         *       "name": "Ada",
         *       "roles": [
         *         "admin"
         *       ],
         *       "user_id": "665f1c2e8b3a4d0012ab34cd"
         *     }
         */
        Member: {
            email: string;
            /** @description Whether the account has one. A policy goes by what a sign-in showed. */
            has_second_factor: boolean;
            /** Format: date-time */
            joined_at: string;
            name: string;
            roles: string[];
            user_id: string;
        };
        /**
         * MemberInvitation
         * @description An invitation that is pending. Only its mail has the link.
         * @example {
         *       "email": "grace@example.com",
         *       "expires_at": "2026-01-12T09:30:00+00:00",
         *       "id": "03bb2cc3dc809054f8cc10a2ce4da796",
         *       "roles": [
         *         "member"
         *       ]
         *     }
         */
        MemberInvitation: {
            /** @description The app in which its link ends. */
            client_id?: string;
            email: string;
            /** Format: date-time */
            expires_at: string;
            id: string;
            /** @description The user who sent it, if a person did. */
            inviter_id?: string;
            roles: string[];
        };
        /** MemberInvitationPage */
        MemberInvitationPage: {
            items: components["schemas"]["MemberInvitation"][];
            next_cursor?: string;
        };
        /** MemberPage */
        MemberPage: {
            items: components["schemas"]["Member"][];
            next_cursor?: string;
        };
        /**
         * MemberRoles
         * @example {
         *       "roles": [
         *         "admin"
         *       ]
         *     }
         */
        MemberRoles: {
            /** @description One to ten. If left out, a member keeps theirs, and someone new gets `member`. */
            roles?: string[];
        };
        /**
         * Membership
         * @description One of a user's organizations.
         * @example {
         *       "name": "Acme Ltd",
         *       "organization_id": "9c1d4e2f8b3a4d0012ab34cd",
         *       "roles": [
         *         "admin"
         *       ],
         *       "slug": "acme"
         *     }
         */
        Membership: {
            name: string;
            organization_id: string;
            roles: string[];
            slug: string;
        };
        /** MembershipList */
        MembershipList: {
            items: components["schemas"]["Membership"][];
        };
        /**
         * NewAdminKey
         * @example {
         *       "name": "reporting",
         *       "read_only": true
         *     }
         */
        NewAdminKey: {
            /**
             * Format: date-time
             * @description Never, if left out.
             */
            expires_at?: string;
            /** @description The history names the key by it. */
            name: string;
            /** @description False, if left out. */
            read_only?: boolean;
            /**
             * @description Any of `users:read`, `users:invite`, `users:metadata`, `users:write` and `events:read`. If
             *     left out, the key can do all that an admin can.
             */
            scopes?: string[];
        };
        /**
         * NewClient
         * @example {
         *       "id": "bank",
         *       "name": "Example Bank",
         *       "redirect_uris": [
         *         "https://bank.example.com/api/auth/callback/anteroom"
         *       ]
         *     }
         */
        NewClient: {
            /**
             * @description Signs access tokens: ES256 (default), or RS256 for a gateway that takes only RSA.
             * @enum {string}
             */
            access_token_alg?: "RS256" | "ES256";
            /** @description Origins for CORS, beyond those of a public client's redirect addresses. */
            allowed_origins?: string[];
            /** @description The scopes of the app's own API, for personal API keys and access tokens. */
            api_scopes?: string[];
            /** @description Gets a logout token whenever a session that the client used ends. */
            backchannel_logout_uri?: string;
            /** @description May use the device grant, as a command line or a TV does. Default false. */
            device_grant?: boolean;
            /** @description Is held to the FAPI 2.0 Security Profile. Default false. */
            fapi2?: boolean;
            /** @description Up to 64 letters, digits, dots, dashes and underscores. */
            id: string;
            /**
             * @description Signs ID tokens: RS256 (default) or ES256.
             * @enum {string}
             */
            id_token_alg?: "RS256" | "ES256";
            /** @description Where a browser is sent when the app has to start its sign-in again. */
            initiate_login_uri?: string;
            /** @description A set of public keys. With one, the client uses `private_key_jwt` and has no secret. */
            jwks?: {
                [key: string]: unknown;
            };
            /** @description An https address that gives its keys, in place of `jwks`. */
            jwks_uri?: string;
            /** @description The one organization that its machine tokens are for, by id or slug. */
            machine_organization?: string;
            /** @description What the client credentials grant may give. With none, the client has no such grant. */
            machine_scopes?: string[];
            /**
             * @description The lowest level of authentication that the client gets a code for: pwd (default), mfa or phr.
             * @enum {string}
             */
            min_acr?: "pwd" | "mfa" | "phr";
            /** @description What the pages call the app. */
            name?: string;
            /** @description Leaves an empty `roles` out of access tokens, as Authlib needs. Default false. */
            omit_empty_roles?: boolean;
            /** @description Where a logout may return to. */
            post_logout_redirect_uris?: string[];
            /** @description A browser or native app, which cannot keep a secret. Default false. */
            public?: boolean;
            /** @description Where codes may go. Matched exactly. */
            redirect_uris?: string[];
            /**
             * Format: uint32
             * @description For how many seconds, up to 300, a rotated refresh token yields its successor again. Default 30.
             */
            refresh_grace?: number;
            /** @description Gets tokens only with a DPoP proof. Default false. */
            require_dpop?: boolean;
            /** @description Takes only pushed authorization requests. Default false. */
            require_par?: boolean;
            /** @description Default true. Only a confidential client may do without PKCE. */
            require_pkce?: boolean;
            /** @description The audiences that the client may ask for. */
            resources?: string[];
            /** @description The audiences whose tokens the client may introspect. */
            serves_resources?: string[];
            /** @description Users are asked for consent. Default false. */
            third_party?: boolean;
        };
        /**
         * NewDomain
         * @example {
         *       "domain": "acme.example"
         *     }
         */
        NewDomain: {
            domain: string;
            /** @description Takes it as proved, with no record. */
            verified?: boolean;
        };
        /**
         * NewMemberInvitation
         * @example {
         *       "email": "grace@example.com",
         *       "roles": [
         *         "member"
         *       ]
         *     }
         */
        NewMemberInvitation: {
            /** @description A first party with an `initiate_login_uri`. If left out, the only such client. */
            client_id?: string;
            email: string;
            /** @description `member`, if left out. */
            roles?: string[];
        };
        /**
         * NewOrganization
         * @example {
         *       "name": "Acme Ltd",
         *       "owner_id": "665f1c2e8b3a4d0012ab34cd",
         *       "slug": "acme"
         *     }
         */
        NewOrganization: {
            /** @description True, if left out. */
            allowed?: boolean;
            bar_agents?: boolean;
            /** @description Up to 2,048 bytes of JSON. */
            metadata?: {
                [key: string]: unknown;
            };
            min_acr?: components["schemas"]["Acr"];
            /** @description The slug, if left out. */
            name?: string;
            /** @description The user who owns it. They are told by mail. */
            owner_id: string;
            /** @description Up to 8,192 bytes of JSON. */
            private_metadata?: {
                [key: string]: unknown;
            };
            /** @description Up to 64 letters and digits, with single dashes between. */
            slug: string;
        };
        /**
         * NewOwner
         * @example {
         *       "owner_id": "665f1c2e8b3a4d0012ab34cd"
         *     }
         */
        NewOwner: {
            /** @description An admin's user id. Only a key that has no owner may name someone. */
            owner_id?: string;
        };
        /**
         * NewResource
         * @example {
         *       "dynamic_clients": true,
         *       "name": "Your ledger",
         *       "scopes": [
         *         {
         *           "description": "Read your transactions",
         *           "name": "ledger:read"
         *         }
         *       ],
         *       "url": "https://bank.example.com/api/mcp"
         *     }
         */
        NewResource: {
            /** @description Default false. */
            dynamic_clients?: boolean;
            /** @description Up to 20 ids of clients that are not public. */
            introspectors?: string[];
            /**
             * @description Default: the highest `min_acr` of the apps that serve it.
             * @enum {string}
             */
            min_acr?: "pwd" | "mfa" | "phr";
            name?: string;
            /** @description 1 to 50. */
            scopes: components["schemas"]["ResourceScope"][];
            /** @description https, or http on loopback. It is never called, and cannot be changed. */
            url: string;
        };
        /**
         * NewUser
         * @example {
         *       "email": "ada@example.com",
         *       "name": "Ada",
         *       "roles": [
         *         "admin"
         *       ]
         *     }
         */
        NewUser: {
            email: string;
            /** @description True, if left out. */
            email_verified?: boolean;
            family_name?: string;
            given_name?: string;
            /** @description Up to 2,048 bytes of JSON. */
            metadata?: {
                [key: string]: unknown;
            };
            /** @description If left out, the given and family names, or else the start of the address. */
            name?: string;
            /** @description Checked like any new password. Without one, the user gets in by a reset. */
            password?: string;
            /** @description Up to 8,192 bytes of JSON. */
            private_metadata?: {
                [key: string]: unknown;
            };
            roles?: string[];
        };
        /**
         * NewWebhook
         * @example {
         *       "events": [
         *         "user.deleted"
         *       ],
         *       "url": "https://app.example.com/api/webhooks"
         *     }
         */
        NewWebhook: {
            /** @description Kinds of event, or patterns: `user.*` and `*`. */
            events: string[];
            /** @description https, or http on loopback. No redirect is followed. */
            url: string;
        };
        /**
         * Operator
         * @description A user who may use the console. The role is not in any token.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "email": "ada@example.com",
         *       "role": "support",
         *       "state": "active",
         *       "user_id": "665f1c2e8b3a4d0012ab34cd"
         *     }
         */
        Operator: {
            /** Format: date-time */
            created_at: string;
            email: string;
            /**
             * @description Only in the response that made it. Pass it to the user by another way than their mail. It
             *     enrols one factor, within three days.
             */
            enrolment_secret?: string;
            /** @description `viewer`, `support` or `admin`. */
            role: string;
            /** @description `active`, `not_enrolled` (no factor of theirs opens the console) or `suspended`. */
            state: string;
            user_id: string;
        };
        /** OperatorList */
        OperatorList: {
            items: components["schemas"]["Operator"][];
        };
        /**
         * OperatorRole
         * @example {
         *       "role": "support"
         *     }
         */
        OperatorRole: {
            /** @description `viewer`, `support` or `admin`. */
            role: string;
        };
        /**
         * Organization
         * @description A firm.
         * @example {
         *       "allowed": true,
         *       "bar_agents": false,
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "disabled": false,
         *       "id": "9c1d4e2f8b3a4d0012ab34cd",
         *       "metadata": {
         *         "plan": "team"
         *       },
         *       "min_acr": "mfa",
         *       "name": "Acme Ltd",
         *       "private_metadata": {},
         *       "slug": "acme"
         *     }
         */
        Organization: {
            /** @description Its invitations pass a closed sign-up or a waitlist. */
            allowed: boolean;
            bar_agents: boolean;
            /** Format: date-time */
            created_at: string;
            /** @description None of its tokens works, and nobody joins. */
            disabled: boolean;
            /** @description The `org_id` claim. */
            id: string;
            /** @description `org_metadata`, in a first-party client's introspection. */
            metadata: {
                [key: string]: unknown;
            };
            /**
             * @description The lowest level of sign-in that gets its tokens.
             * @enum {string}
             */
            min_acr: "pwd" | "mfa" | "phr";
            name: string;
            /** @description In no token, and on no page but the console's. */
            private_metadata: {
                [key: string]: unknown;
            };
            /** @description It never changes, and is never given to another organization. */
            slug: string;
        };
        /** OrganizationPage */
        OrganizationPage: {
            items: components["schemas"]["Organization"][];
            next_cursor?: string;
        };
        /**
         * OrganizationPatch
         * @description A member that is left out stays as it is.
         * @example {
         *       "min_acr": "mfa"
         *     }
         */
        OrganizationPatch: {
            allowed?: boolean;
            /** @description True ends the tokens that agents have. */
            bar_agents?: boolean;
            disabled?: boolean;
            /** @description Merged into what is there (RFC 7396). Null removes a member, or all of them. */
            metadata?: {
                [key: string]: unknown;
            } | null;
            min_acr?: components["schemas"]["Acr"];
            name?: string;
            /** @description Like `metadata`. */
            private_metadata?: {
                [key: string]: unknown;
            } | null;
        };
        /**
         * OrganizationRole
         * @description A role, which is the same in every organization.
         * @example {
         *       "name": "accountant",
         *       "permissions": [
         *         "ledger:write"
         *       ]
         *     }
         */
        OrganizationRole: {
            name: string;
            /** @description Your app's. None opens anything at Anteroom. */
            permissions: string[];
        };
        /** OrganizationRoleList */
        OrganizationRoleList: {
            items: components["schemas"]["OrganizationRole"][];
        };
        /**
         * Permissions
         * @example {
         *       "permissions": [
         *         "ledger:write"
         *       ]
         *     }
         */
        Permissions: {
            /** @description Up to 2,000 bytes in all. */
            permissions: string[];
        };
        /**
         * Problem
         * @description What went wrong (RFC 9457).
         */
        Problem: {
            /** @description What to change, in words. */
            detail: string;
            /** @description On a 5xx, the id that finds the cause in the server's log. */
            request_id?: string;
            /** Format: uint16 */
            status: number;
            title: string;
            /** @description Always `about:blank`: the status says what kind of problem it is. */
            type: string;
        };
        /**
         * RecoveryRequest
         * @description A change that a user asked for after a loss, and that waits.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "due_at": "2026-01-12T09:30:00+00:00",
         *       "ip": "203.0.113.7",
         *       "lost": "mailbox",
         *       "new_email": "ada@example.org"
         *     }
         */
        RecoveryRequest: {
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            due_at: string;
            ip?: string;
            /** @description `mailbox`, `passkeys`, `authenticator` or `device`. A user has at most one request for each. */
            lost: string;
            /** @description For a lost mailbox. */
            new_email?: string;
            user_agent?: string;
        };
        /** RecoveryRequestList */
        RecoveryRequestList: {
            items: components["schemas"]["RecoveryRequest"][];
        };
        /**
         * Resource
         * @description An API that access tokens are made for.
         */
        Resource: {
            /** Format: date-time */
            created_at: string;
            /** @description Whether clients that nobody registered may ask for it. */
            dynamic_clients: boolean;
            id: string;
            /** @description The clients that may introspect its tokens. */
            introspectors: string[];
            /**
             * @description The lowest level of authentication that gets a token for it, as it is in force now.
             * @enum {string}
             */
            min_acr: "pwd" | "mfa" | "phr";
            /** @description If not, `min_acr` is the highest of the apps that serve it, and follows them. */
            min_acr_is_set: boolean;
            /** @description What the consent page calls it. */
            name?: string;
            scopes: components["schemas"]["ResourceScope"][];
            /** @description The audience of its tokens. */
            url: string;
        };
        /** ResourceList */
        ResourceList: {
            items: components["schemas"]["Resource"][];
        };
        /**
         * ResourcePatch
         * @description A member that is left out stays as it is. One that is null goes back to its default.
         * @example {
         *       "dynamic_clients": false
         *     }
         */
        ResourcePatch: {
            dynamic_clients?: boolean | null;
            introspectors?: string[] | null;
            /**
             * @description null
             * @enum {string|null}
             */
            min_acr?: "pwd" | "mfa" | "phr" | null;
            name?: string | null;
            scopes?: components["schemas"]["ResourceScope"][] | null;
        };
        /** ResourceScope */
        ResourceScope: {
            /** @description Its sentence on the consent page, of up to 100 characters. */
            description?: string;
            name: string;
        };
        /**
         * Roles
         * @example {
         *       "roles": [
         *         "admin",
         *         "support"
         *       ]
         *     }
         */
        Roles: {
            roles: string[];
        };
        /**
         * SecretRotation
         * @example {
         *       "overlap_seconds": 3600
         *     }
         */
        SecretRotation: {
            /**
             * Format: uint32
             * @description For how long the old secret still works. A day, if left out; 0 ends it at once.
             */
            overlap_seconds?: number;
        };
        /**
         * Secured
         * @description What securing an account did, or would do.
         * @example {
         *       "cancelled_requests": [],
         *       "clients_to_check": [],
         *       "deleted_clients": [],
         *       "deleted_webhooks": [],
         *       "disabled_webhooks": [],
         *       "dry_run": false,
         *       "email": "ada@example.com",
         *       "ended_sessions": 2,
         *       "kept_factors": [
         *         "totp"
         *       ],
         *       "removed_factors": [
         *         "password",
         *         "passkey:q83vEjRWeJA"
         *       ],
         *       "removed_recovery_codes": 10,
         *       "replaced_email": "thief@example.net",
         *       "reset_mailed": true,
         *       "returned_admin_keys": [],
         *       "revoked_admin_keys": [],
         *       "revoked_api_keys": 1,
         *       "undone_in_organizations": [],
         *       "undone_roles": []
         *     }
         */
        Secured: {
            /** @description What each said was lost. */
            cancelled_requests: string[];
            /** @description Ids of older ones that were changed since. Check their settings, and rotate their secrets. */
            clients_to_check: string[];
            /** @description Ids of those made since. */
            deleted_clients: string[];
            /** @description Ids of those made since. */
            deleted_webhooks: string[];
            /** @description Ids of older ones that were changed since, and are now switched off. */
            disabled_webhooks: string[];
            dry_run: boolean;
            /** @description The address afterwards. */
            email: string;
            /** Format: uint64 */
            ended_sessions: number;
            /** @description These are older than `since`. Remove any that the intruder has too. */
            kept_factors: string[];
            /** @description Factor ids. */
            removed_factors: string[];
            /** Format: int64 */
            removed_recovery_codes: number;
            /** @description The address before, if that was another. */
            replaced_email?: string;
            /** @description False for a disabled user. */
            reset_mailed: boolean;
            /** @description The name of that time, if the user had changed it. */
            restored_name?: string;
            /** @description By name: those taken over since, which have their earlier owner again. */
            returned_admin_keys: string[];
            /** @description By name: those made since, and those that ended with a role. */
            revoked_admin_keys: string[];
            /** Format: uint64 */
            revoked_api_keys: number;
            /** @description A sentence for each invitation, role, policy and domain that was taken back. */
            undone_in_organizations: string[];
            /** @description Console roles that the user gained or gave since, directly or through others. */
            undone_roles: components["schemas"]["UndoneRole"][];
        };
        /**
         * Session
         * @description A signed-in browser.
         * @example {
         *       "acr": "pwd",
         *       "amr": [
         *         "pwd"
         *       ],
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "expires_at": "2026-01-12T09:45:00+00:00",
         *       "id": "0f8e6c1d2b3a49588776655443322110",
         *       "ip": "203.0.113.7",
         *       "last_used_at": "2026-01-05T09:45:00+00:00"
         *     }
         */
        Session: {
            acr: string;
            amr: string[];
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at: string;
            /** @description The `sid` claim. */
            id: string;
            ip?: string;
            /** Format: date-time */
            last_used_at: string;
            user_agent?: string;
        };
        /** SessionList */
        SessionList: {
            items: components["schemas"]["Session"][];
        };
        /**
         * SignedDetails
         * @description What a WebAuthn library needs to check the passkey's signature. Bytes are in base64url.
         */
        SignedDetails: {
            authenticator_data: string;
            client_data_json: string;
            credential_id: string;
            /** @description The challenge is the SHA-256 of the nonce followed by the SHA-256 of this text. */
            details_text: string;
            nonce: string;
            origin: string;
            /** @description A COSE key. */
            public_key: string;
            rp_id: string;
            signature: string;
        };
        /** @enum {string} */
        SigningAlgorithm: "RS256" | "ES256";
        /**
         * SigningKey
         * @description A key that signs tokens. Its private half never leaves the server.
         * @example {
         *       "algorithm": "RS256",
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "id": "9f86d081884c7d65",
         *       "signs_from": "2026-01-05T10:30:00+00:00",
         *       "state": "signing"
         *     }
         */
        SigningKey: {
            algorithm: string;
            /** Format: date-time */
            created_at: string;
            /** @description The `kid`. */
            id: string;
            /**
             * Format: date-time
             * @description When it leaves the key set, once it has a successor.
             */
            removed_at?: string;
            /** Format: date-time */
            signs_from: string;
            /** @description `published` (not yet signing), `signing`, or `retired` (kept for what it signed). */
            state: string;
        };
        /** SigningKeyList */
        SigningKeyList: {
            items: components["schemas"]["SigningKey"][];
        };
        /**
         * Takeover
         * @example {
         *       "dry_run": true,
         *       "since": "2026-01-05T09:30:00+00:00"
         *     }
         */
        Takeover: {
            /** @description Answers with what would be done, and changes nothing. */
            dry_run?: boolean;
            /** @description Keeps the present address. It must be given if an administrator has changed the address since. */
            keep_address?: boolean;
            /**
             * Format: date-time
             * @description A time when the account was still its owner's alone.
             */
            since: string;
        };
        /** UndoneRole */
        UndoneRole: {
            email: string;
            /** @description The role that is left, if any. */
            role?: string;
            suspended: boolean;
            user_id: string;
            was: string;
        };
        /**
         * User
         * @description An account.
         * @example {
         *       "accepted_terms": [
         *         {
         *           "accepted_at": "2026-01-05T09:30:00+00:00",
         *           "version": "2026-01"
         *         }
         *       ],
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "disabled": false,
         *       "email": "ada@example.com",
         *       "email_verified": true,
         *       "has_password": true,
         *       "id": "665f1c2e8b3a4d0012ab34cd",
         *       "metadata": {
         *         "plan": "pro"
         *       },
         *       "name": "Ada",
         *       "private_metadata": {
         *         "stripe_id": "cus_123"
         *       },
         *       "roles": [
         *         "admin"
         *       ],
         *       "updated_at": "2026-01-05T09:30:00+00:00"
         *     }
         */
        User: {
            /** @description The oldest first. */
            accepted_terms: components["schemas"]["AcceptedTerms"][];
            /** Format: date-time */
            created_at: string;
            disabled: boolean;
            email: string;
            /** @description An unverified user cannot sign in before following a mailed link. */
            email_verified: boolean;
            /** @description Like `given_name`. */
            family_name?: string;
            /** @description Only if a provider, an import or an operator gave it. A name is never split. */
            given_name?: string;
            has_password: boolean;
            /** @description The `sub` claim. It never changes. */
            id: string;
            /** @description A claim for your first-party apps. The user can read it, and cannot write it. */
            metadata: {
                [key: string]: unknown;
            };
            name: string;
            /** @description In no token, and on no page but the console's. */
            private_metadata: {
                [key: string]: unknown;
            };
            /** @description A claim for your apps. Roles open nothing here. */
            roles: string[];
            /** Format: date-time */
            updated_at: string;
        };
        /** UserPage */
        UserPage: {
            items: components["schemas"]["User"][];
            next_cursor?: string;
        };
        /**
         * UserPatch
         * @description A member that is left out stays as it is.
         * @example {
         *       "name": "Ada L."
         *     }
         */
        UserPatch: {
            /** @description Changes at once, with no confirmation. */
            email?: string;
            /** @description False ends the user's sessions until they follow a mailed link. Their factors stay. */
            email_verified?: boolean;
            /** @description Null clears it. */
            family_name?: string | null;
            /** @description Null clears it. */
            given_name?: string | null;
            /** @description Merged into what is there, at any depth (RFC 7396). Null removes a member, or all of them. */
            metadata?: {
                [key: string]: unknown;
            } | null;
            /** @description A new name clears the given and family names, unless they are sent with it. */
            name?: string;
            /** @description Null removes the password. Either way the user's sessions and API keys end. */
            password?: string | null;
            /** @description Like `metadata`. */
            private_metadata?: {
                [key: string]: unknown;
            } | null;
        };
        /**
         * WaitlistEntry
         * @description Someone who has confirmed their address, and waits for an invitation.
         * @example {
         *       "client_id": "bank",
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "email": "grace@example.com",
         *       "id": "03bb2cc3dc809054f8cc10a2ce4da796"
         *     }
         */
        WaitlistEntry: {
            /** @description The app that they came from. */
            client_id?: string;
            /** Format: date-time */
            created_at: string;
            email: string;
            id: string;
        };
        /** WaitlistPage */
        WaitlistPage: {
            items: components["schemas"]["WaitlistEntry"][];
            next_cursor?: string;
        };
        /**
         * Webhook
         * @description An endpoint that is told of events, to Standard Webhooks.
         * @example {
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "enabled": true,
         *       "events": [
         *         "user.deleted"
         *       ],
         *       "id": "019b8d7c3a40c4ca4238a0b923820dcc",
         *       "url": "https://app.example.com/api/webhooks"
         *     }
         */
        Webhook: {
            /** Format: date-time */
            created_at: string;
            /** @description An answer of 410 makes it false. */
            enabled: boolean;
            events: string[];
            id: string;
            /**
             * Format: date-time
             * @description Until when the secret before the last rotation signs too.
             */
            overlap_ends_at?: string;
            /** @description Only in the response that made it. It cannot be read again. */
            secret?: string;
            url: string;
        };
        /**
         * WebhookDelivery
         * @description One message, and what became of it.
         * @example {
         *       "body": "{\"data\":{},\"timestamp\":\"2026-01-05T09:30:00Z\",\"type\":\"webhook.test\"}",
         *       "created_at": "2026-01-05T09:30:00+00:00",
         *       "id": "msg_019b8d7c3a40eccbc87e4b5ce2fe2830",
         *       "state": "delivered",
         *       "tried_at": "2026-01-05T09:30:00+00:00",
         *       "tries": 1,
         *       "type": "webhook.test"
         *     }
         */
        WebhookDelivery: {
            /** @description The JSON that is sent. */
            body: string;
            /** Format: date-time */
            created_at: string;
            /** @description Its `webhook-id`. */
            id: string;
            /** Format: date-time */
            next_try_at?: string;
            /** @description Why the last try failed. */
            problem?: string;
            /** @description `waiting`, `delivered` or `failed`. */
            state: string;
            /** Format: date-time */
            tried_at?: string;
            /** Format: int64 */
            tries: number;
            type: string;
        };
        /** WebhookDeliveryPage */
        WebhookDeliveryPage: {
            items: components["schemas"]["WebhookDelivery"][];
            next_cursor?: string;
        };
        /** WebhookList */
        WebhookList: {
            items: components["schemas"]["Webhook"][];
        };
        /**
         * WebhookPatch
         * @description A member that is left out stays as it is.
         * @example {
         *       "enabled": true
         *     }
         */
        WebhookPatch: {
            enabled?: boolean;
            events?: string[];
            url?: string;
        };
        /**
         * WebhookRotation
         * @example {
         *       "overlap_seconds": 3600
         *     }
         */
        WebhookRotation: {
            /**
             * Format: uint32
             * @description For how long messages are signed with the old secret too. A day if left out, 30 at most.
             */
            overlap_seconds?: number;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listAdminKeys: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminKeyPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createAdminKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAdminKey"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminKey"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeAdminKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    takeOverAdminKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewOwner"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminKey"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getApproval: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Approval"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listBarredHosts: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BarredHostList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBarredHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                host: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BarredHost"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    barHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                host: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BarredHost"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    unbarHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                host: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listClients: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
                /** @description The 1,000 dynamic clients that were used last, in place of your own. */
                dynamic?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ClientPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createClient: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewClient"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Client"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getClient: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Client"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteClient: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateClient: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClientPatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Client"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rotateClientSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SecretRotation"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Client"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listEvents: {
        parameters: {
            query?: {
                user_id?: string;
                client_id?: string;
                organization_id?: string;
                /** @description Such as `session.sign_in_failed`. */
                kind?: string;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EventPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    readEventFeed: {
        parameters: {
            query?: {
                /** @description The last `next_cursor`. Without one, the feed starts at its beginning. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EventFeed"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    inviteUser: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Invitation"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listMail: {
        parameters: {
            query: {
                email: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listMemberships: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MembershipList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listOperators: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OperatorList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getOperator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Operator"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setOperator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OperatorRole"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Operator"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeOperator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listOrganizationRoles: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationRoleList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putOrganizationRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Permissions"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationRole"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteOrganizationRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listOrganizations: {
        parameters: {
            query?: {
                /** @description An id, or any part of a slug or a name. */
                q?: string;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewOrganization"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OrganizationPatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listOrganizationAccess: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccessPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    endOrganizationAccess: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                access_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resumeOrganizationAccess: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                access_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listDomains: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DomainList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    addDomain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDomain"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Domain"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeDomain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateDomain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DomainPatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Domain"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    verifyDomain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Domain"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listMemberInvitations: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberInvitationPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    inviteMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMemberInvitation"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberInvitation"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeMemberInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                invitation_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resendMemberInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                invitation_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberInvitation"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listMembers: {
        parameters: {
            query?: {
                /** @description Any part of a name or an address. */
                q?: string;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberRoles"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listJoinRequests: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JoinRequestPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    declineJoinRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    approveJoinRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                user_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listResources: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResourceList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createResource: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewResource"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resource"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getResource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resource"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteResource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateResource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResourcePatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resource"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSigningKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SigningKeyList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeSigningKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SigningKeyList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rotateSigningKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SigningKeyList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description An id, the start of an address, or the starts of any words of a name, in any letter case. */
                q?: string;
                /** @description `disabled`, `locked`, `unverified`, or `waiting` for a recovery. */
                filter?: string;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createUser: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewUser"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserPatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUserApiKeys: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeUserApiKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                key_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUserApprovals: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApprovalPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    disableUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    enableUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUserFactors: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FactorList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeUserFactor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                factor_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUserMail: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    sendPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUserRecoveryRequests: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryRequestList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    startUserRecoveryRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                lost: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryRequest"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelUserRecoveryRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                lost: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setUserRoles: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Roles"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    secureUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Takeover"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Secured"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUserSessions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    endUserSessions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    endUserSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                session_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    unlockUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWaitlist: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WaitlistPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeFromWaitlist: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    inviteFromWaitlist: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWebhooks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookList"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhook"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookPatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
                /** @description 50, if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDeliveryPage"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    replayWebhookDelivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                delivery_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookRotation"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    testWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            /** @description The request is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is missing, wrong, expired, revoked or paused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The admin key is read-only, lacks the scope, or may not do this to its owner. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description It conflicts with what exists. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Any other error. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
