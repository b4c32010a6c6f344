//! A user's recovery requests, and securing an account after a takeover.

use poem::{http::Uri, web::Data};
use poem_openapi::{Object, OpenApi, param::Path, payload::Json};

use crate::{
    domain::{
        account::recovery,
        admin::{admin_key::AdminKey, webhook::Webhook},
        base::{ClientId, Failure, Timestamp, UserId},
    },
    flows::admin::{
        AdminRefusal,
        users::{secure, secure::secure, undo, user_access},
    },
    http::admin::{
        Operator, Tag,
        payload::Body,
        problem::{Answer, invalid},
        schema::{Created, Done, Time, example},
    },
};

/// A change that a user asked for after a loss, and that waits.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct RecoveryRequest {
    /// `mailbox`, `passkeys`, `authenticator` or `device`. A user has at most one request for each.
    lost: String,
    /// For a lost mailbox.
    new_email: Option<String>,
    ip: Option<String>,
    user_agent: Option<String>,
    created_at: Time,
    due_at: Time,
}

example!(RecoveryRequest, {
    "lost": "mailbox", "new_email": "ada@example.org", "ip": "203.0.113.7",
    "created_at": "2026-01-05T09:30:00Z", "due_at": "2026-01-12T09:30:00Z",
});

#[derive(Object)]
struct RecoveryRequestList {
    items: Vec<RecoveryRequest>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct Takeover {
    /// A time when the account was still its owner's alone.
    since: Time,
    /// Keeps the present address. It must be given if an administrator has changed the address since.
    keep_address: Option<bool>,
    /// Answers with what would be done, and changes nothing.
    dry_run: Option<bool>,
}

example!(Takeover, { "since": "2026-01-05T09:30:00Z", "dry_run": true });

/// What securing an account did, or would do.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Secured {
    dry_run: bool,
    /// The address afterwards.
    email: String,
    /// The address before, if that was another.
    replaced_email: Option<String>,
    /// The name of that time, if the user had changed it.
    restored_name: Option<String>,
    /// Factor ids.
    removed_factors: Vec<String>,
    /// These are older than `since`. Remove any that the intruder has too.
    kept_factors: Vec<String>,
    removed_recovery_codes: i64,
    ended_sessions: u64,
    revoked_api_keys: u64,
    /// What each said was lost.
    cancelled_requests: Vec<String>,
    /// False for a disabled user.
    reset_mailed: bool,
    /// Console roles that the user gained or gave since, directly or through others.
    undone_roles: Vec<UndoneRole>,
    /// By name: those made since, and those that ended with a role.
    revoked_admin_keys: Vec<String>,
    /// By name: those taken over since, which have their earlier owner again.
    returned_admin_keys: Vec<String>,
    /// Ids of those made since.
    deleted_webhooks: Vec<String>,
    /// Ids of older ones that were changed since, and are now switched off.
    disabled_webhooks: Vec<String>,
    /// Ids of those made since.
    deleted_clients: Vec<String>,
    /// Ids of older ones that were changed since. Check their settings, and rotate their secrets.
    clients_to_check: Vec<String>,
    /// A sentence for each invitation, role, policy and domain that was taken back.
    undone_in_organizations: Vec<String>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct UndoneRole {
    user_id: String,
    email: String,
    was: String,
    /// The role that is left, if any.
    role: Option<String>,
    suspended: bool,
}

impl From<undo::UndoneRole> for UndoneRole {
    fn from(undone: undo::UndoneRole) -> Self {
        Self {
            user_id: undone.user.id.0,
            email: undone.user.email.to_string(),
            was: undone.was.into_str().to_owned(),
            role: undone.role.map(|role| role.into_str().to_owned()),
            suspended: undone.is_suspended,
        }
    }
}

example!(Secured, {
    "dry_run": false, "email": "ada@example.com", "replaced_email": "thief@example.net",
    "removed_factors": ["password", "passkey:q83vEjRWeJA"], "kept_factors": ["totp"],
    "removed_recovery_codes": 10, "ended_sessions": 2, "revoked_api_keys": 1,
    "cancelled_requests": [], "reset_mailed": true, "undone_roles": [],
    "revoked_admin_keys": [], "returned_admin_keys": [], "deleted_webhooks": [],
    "disabled_webhooks": [], "deleted_clients": [], "clients_to_check": [], "undone_in_organizations": [],
});

impl From<recovery::RecoveryRequest> for RecoveryRequest {
    fn from(request: recovery::RecoveryRequest) -> Self {
        Self {
            lost: request.loss().into_str().to_owned(),
            new_email: request.remedy.new_email().map(ToString::to_string),
            ip: request.ip,
            user_agent: request.user_agent,
            created_at: request.created_at.utc(),
            due_at: request.due_at.utc(),
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Users")]
impl Api {
    /// Secure an account
    ///
    /// In one transaction: ends all access, removes the password and each factor added since that
    /// time, restores the address and the name of that time, cancels what waits and mails a reset. It also
    /// undoes the console roles, admin keys, webhooks and clients that the user made since. It answers
    /// 409 and changes nothing if that address is now another user's, or `keep_address` is needed.
    #[oai(path = "/users/:id/secure", method = "post", operation_id = "secureUser")]
    async fn secure(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        address: &Uri,
        body: Body<Takeover>,
    ) -> Answer<Json<Secured>> {
        // Ignored like any other query, `?dry_run=true` would do what cannot be undone.
        if address.query().is_some() {
            return Err(invalid("this takes no query; since and dry_run go in the body"));
        }
        let (since, dry_run) =
            (Timestamp(body.since.timestamp_millis()), body.dry_run.unwrap_or(false));
        let done = secure(
            &by.app,
            &by.caller,
            &UserId(id.0),
            secure::Takeover { since, keeps_address: body.keep_address, seen_address: None },
            dry_run,
        )
        .await?;
        let names = |keys: Vec<AdminKey>| keys.iter().map(|key| key.name.to_string()).collect();
        let webhooks = |all: Vec<Webhook>| all.into_iter().map(|webhook| webhook.id).collect();
        let clients = |ids: Vec<ClientId>| ids.into_iter().map(|id| id.0).collect();
        Ok(Json(Secured {
            dry_run,
            email: done.email.to_string(),
            replaced_email: done.replaced_email.map(|email| email.to_string()),
            restored_name: done.restored_name.map(|name| name.to_string()),
            removed_factors: Vec::from_iter(done.removed_factors.iter().map(ToString::to_string)),
            kept_factors: Vec::from_iter(done.kept_factors.iter().map(ToString::to_string)),
            removed_recovery_codes: done.removed_recovery_codes,
            ended_sessions: done.ended_sessions as u64,
            revoked_api_keys: done.revoked_api_keys as u64,
            cancelled_requests: done
                .cancelled_requests
                .iter()
                .map(|loss| loss.into_str().to_owned())
                .collect(),
            reset_mailed: done.reset_mailed,
            undone_roles: done.undone.roles.into_iter().map(UndoneRole::from).collect(),
            revoked_admin_keys: names(done.undone.revoked_admin_keys),
            returned_admin_keys: names(done.undone.returned_admin_keys),
            deleted_webhooks: webhooks(done.undone.deleted_webhooks),
            disabled_webhooks: webhooks(done.undone.disabled_webhooks),
            deleted_clients: clients(done.undone.deleted_clients),
            clients_to_check: clients(done.undone.clients_to_check),
            undone_in_organizations: done.undone_in_organizations,
        }))
    }

    /// List a user's recovery requests
    ///
    /// Those that wait. The history has the others.
    #[oai(
        path = "/users/:id/recovery-requests",
        method = "get",
        operation_id = "listUserRecoveryRequests"
    )]
    async fn requests(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
    ) -> Answer<Json<RecoveryRequestList>> {
        let (_, held) = user_access::holdings(&by.app, &UserId(id.0), by.caller.now).await?;
        let items = held.recovery_requests.into_iter().map(RecoveryRequest::from);
        Ok(Json(RecoveryRequestList { items: items.collect() }))
    }

    /// Start a recovery request
    ///
    /// For lost `passkeys`, a lost `authenticator`, or the `device` that held both for a user with no
    /// password. The user is told by mail, it waits as long as their own request would, and they can
    /// cancel it.
    #[oai(
        path = "/users/:id/recovery-requests/:lost",
        method = "post",
        operation_id = "startUserRecoveryRequest"
    )]
    async fn start(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        lost: Path<String>,
    ) -> Answer<Created<RecoveryRequest>> {
        let loss =
            lost.parse().ok().ok_or(Failure::Refused(AdminRefusal::NotFound("kind of loss")))?;
        let request = user_access::start_recovery(&by.app, &by.caller, &UserId(id.0), loss).await?;
        Ok(Created::New(Json(request.into())))
    }

    /// Cancel a recovery request
    ///
    /// The user is told by mail. To grant one early, remove the factor or change the address.
    #[oai(
        path = "/users/:id/recovery-requests/:lost",
        method = "delete",
        operation_id = "cancelUserRecoveryRequest"
    )]
    async fn cancel(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        lost: Path<String>,
    ) -> Answer<Done> {
        let loss = lost
            .parse()
            .ok()
            .ok_or(Failure::Refused(AdminRefusal::NotFound("recovery request")))?;
        user_access::cancel_recovery(&by.app, &by.caller, &UserId(id.0), Some(loss)).await?;
        Ok(Done::Done)
    }
}
