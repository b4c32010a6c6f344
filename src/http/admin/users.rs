//! Users.

pub(super) mod mail;
pub(super) mod recovery;
pub(super) mod user_access;
pub(super) mod waitlist;

use std::collections::BTreeMap;

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
    types::MaybeUndefined,
};
use serde_json::{Value, json};

use super::{
    Operator, Tag,
    payload::Body,
    problem::{Answer, invalid},
    schema::{Created, Done, Time, example, from_cursor, page_size, to_cursor},
};
use crate::{
    domain::{account, account::Password, base::UserId},
    flows::admin::{
        users,
        users::{MetadataPatch, Naming, UserChanges, invitations, user_search::Search},
    },
};

/// A JSON object.
pub(super) type Members = BTreeMap<String, Value>;

/// A version of `ANTEROOM_TERMS_VERSION` that the user accepted.
#[derive(Object)]
struct AcceptedTerms {
    version: String,
    accepted_at: Time,
}

/// An account.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
pub(super) struct User {
    /// The `sub` claim. It never changes.
    id: String,
    email: String,
    /// An unverified user cannot sign in before following a mailed link.
    email_verified: bool,
    name: String,
    /// Only if a provider, an import or an operator gave it. A name is never split.
    given_name: Option<String>,
    /// Like `given_name`.
    family_name: Option<String>,
    /// A claim for your apps. Roles open nothing here.
    roles: Vec<String>,
    /// A claim for your first-party apps. The user can read it, and cannot write it.
    metadata: Members,
    /// In no token, and on no page but the console's.
    private_metadata: Members,
    /// The oldest first.
    accepted_terms: Vec<AcceptedTerms>,
    disabled: bool,
    has_password: bool,
    created_at: Time,
    updated_at: Time,
}

example!(User, {
    "id": "665f1c2e8b3a4d0012ab34cd", "email": "ada@example.com", "email_verified": true,
    "name": "Ada", "roles": ["admin"], "disabled": false, "has_password": true,
    "accepted_terms": [{ "version": "2026-01", "accepted_at": "2026-01-05T09:30:00Z" }],
    "metadata": { "plan": "pro" }, "private_metadata": { "stripe_id": "cus_123" },
    "created_at": "2026-01-05T09:30:00Z", "updated_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct UserPage {
    items: Vec<User>,
    next_cursor: Option<String>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewUser {
    email: String,
    /// If left out, the given and family names, or else the start of the address.
    name: Option<String>,
    given_name: Option<String>,
    family_name: Option<String>,
    /// Checked like any new password. Without one, the user gets in by a reset.
    password: Option<String>,
    roles: Option<Vec<String>>,
    /// True, if left out.
    email_verified: Option<bool>,
    /// Up to 2,048 bytes of JSON.
    metadata: Option<Members>,
    /// Up to 8,192 bytes of JSON.
    private_metadata: Option<Members>,
}

example!(NewUser, { "email": "ada@example.com", "name": "Ada", "roles": ["admin"] });

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct Invitation {
    email: String,
    name: Option<String>,
    given_name: Option<String>,
    family_name: Option<String>,
    /// With a key that has scopes, it takes `users:write`.
    roles: Option<Vec<String>>,
    /// It takes `users:metadata`.
    metadata: Option<Members>,
    private_metadata: Option<Members>,
    /// The app in which the user ends, signed in. It needs an `initiate_login_uri`.
    client_id: Option<String>,
    /// Who invites. The mail has the first 40 characters, without punctuation.
    inviter: Option<String>,
}

example!(Invitation, { "email": "grace@example.com", "name": "Grace", "inviter": "Ada" });

/// A member that is left out stays as it is.
#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct UserPatch {
    /// Changes at once, with no confirmation.
    email: MaybeUndefined<String>,
    /// A new name clears the given and family names, unless they are sent with it.
    name: MaybeUndefined<String>,
    /// Null clears it.
    #[oai(nullable)]
    given_name: MaybeUndefined<String>,
    /// Null clears it.
    #[oai(nullable)]
    family_name: MaybeUndefined<String>,
    /// False ends the user's sessions until they follow a mailed link. Their factors stay.
    email_verified: MaybeUndefined<bool>,
    /// Null removes the password. Either way the user's sessions and API keys end.
    #[oai(nullable)]
    password: MaybeUndefined<String>,
    /// Merged into what is there, at any depth (RFC 7396). Null removes a member, or all of them.
    #[oai(nullable)]
    metadata: MaybeUndefined<Members>,
    /// Like `metadata`.
    #[oai(nullable)]
    private_metadata: MaybeUndefined<Members>,
}

example!(UserPatch, { "name": "Ada L." });

#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct Roles {
    roles: Vec<String>,
}

example!(Roles, { "roles": ["admin", "support"] });

impl From<account::User> for User {
    fn from(user: account::User) -> Self {
        Self {
            id: user.id.0,
            email: user.email.to_string(),
            email_verified: user.email_verified,
            name: user.name.to_string(),
            given_name: user.name_parts.given.map(|part| part.to_string()),
            family_name: user.name_parts.family.map(|part| part.to_string()),
            roles: user.roles,
            accepted_terms: user
                .accepted_terms
                .into_iter()
                .map(|terms| AcceptedTerms {
                    version: terms.version,
                    accepted_at: terms.accepted_at,
                })
                .collect(),
            metadata: user.metadata.members().into_iter().collect(),
            private_metadata: user.private_metadata.members().into_iter().collect(),
            disabled: user.disabled,
            has_password: user.password.is_some(),
            created_at: user.created_at.utc(),
            updated_at: user.updated_at.utc(),
        }
    }
}

pub(super) fn as_patch(sent: impl Into<Option<Option<Members>>>) -> Option<Value> {
    sent.into().map(|members| json!(members))
}

pub(super) fn not_null<T>(member: MaybeUndefined<T>, name: &str) -> Answer<Option<T>> {
    if member.is_null() {
        Err(invalid(&format!("{name} cannot be null")))
    } else {
        Ok(member.take())
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Users")]
impl Api {
    /// Search users
    ///
    /// Those with that id or past address come first, then matches by address, in its order, and
    /// then matches by name. A page can be short, or empty, and still have a `next_cursor`.
    #[oai(path = "/users", method = "get", operation_id = "listUsers")]
    async fn list(
        &self,
        by: Data<&Operator>,
        /// An id, the start of an address, or the starts of any words of a name, in any letter case.
        q: Query<Option<String>>,
        /// `disabled`, `locked`, `unverified`, or `waiting` for a recovery.
        filter: Query<Option<String>>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<UserPage>> {
        let (query, after) = (q.as_deref().unwrap_or_default(), from_cursor(cursor.as_deref())?);
        let filter = filter.as_deref().map(str::parse).transpose();
        let filter = filter.map_err(|cause| invalid(&format!("filter: {cause}")))?;
        let search = Search::new(query, filter, by.caller.now);
        let (found, next) = search.page(&by.app, after, page_size(limit.0) as usize).await?;
        let items = found.into_iter().map(User::from).collect();
        Ok(Json(UserPage { items, next_cursor: next.as_ref().map(to_cursor) }))
    }

    /// Create a user
    ///
    /// No mail is sent.
    #[oai(path = "/users", method = "post", operation_id = "createUser")]
    async fn create(
        &self,
        by: Data<&Operator>,
        Body(body): Body<NewUser>,
    ) -> Answer<Created<User>> {
        let new = users::NewUser {
            email: body.email,
            naming: Naming {
                name: body.name,
                given_name: body.given_name.map(Some),
                family_name: body.family_name.map(Some),
            },
            password: body.password.as_deref().map(Password::new),
            roles: body.roles.unwrap_or_default(),
            email_verified: body.email_verified.unwrap_or(true),
            metadata: MetadataPatch {
                for_apps: as_patch(body.metadata.map(Some)),
                private: as_patch(body.private_metadata.map(Some)),
            },
        };
        Ok(Created::New(Json(users::create(&by.app, &by.caller, new).await?.into())))
    }

    /// Invite a user
    ///
    /// Creates an unverified user and mails the link that sets the account up, also when sign-up
    /// is closed. For an address that is still unverified it applies what is sent and mails
    /// a link again, up to five times a day. A key that may only invite gets no `private_metadata`
    /// back, and cannot invite an account that was made in another way.
    #[oai(path = "/invitations", method = "post", operation_id = "inviteUser")]
    async fn invite(
        &self,
        by: Data<&Operator>,
        Body(body): Body<Invitation>,
    ) -> Answer<Created<User>> {
        let naming = Naming {
            name: body.name,
            given_name: body.given_name.map(Some),
            family_name: body.family_name.map(Some),
        };
        let invitation = invitations::Invitation {
            email: body.email,
            naming,
            roles: body.roles,
            metadata: MetadataPatch {
                for_apps: as_patch(body.metadata.map(Some)),
                private: as_patch(body.private_metadata.map(Some)),
            },
            client_id: body.client_id,
            inviter: body.inviter,
        };
        let user = invitations::invite(&by.app, &by.caller, invitation);
        Ok(Created::New(Json(user.await?.into())))
    }

    /// Read a user
    ///
    /// The id is the `sub` claim of the user's tokens.
    #[oai(path = "/users/:id", method = "get", operation_id = "getUser")]
    async fn get(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<User>> {
        Ok(Json(users::get(&by.app, &UserId(id.0)).await?.into()))
    }

    /// Change a user
    ///
    /// Changes only the members that are sent.
    #[oai(path = "/users/:id", method = "patch", operation_id = "updateUser")]
    async fn update(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        Body(body): Body<UserPatch>,
    ) -> Answer<Json<User>> {
        let changes = UserChanges {
            email: not_null(body.email, "email")?,
            naming: Naming {
                name: not_null(body.name, "name")?,
                given_name: body.given_name.into(),
                family_name: body.family_name.into(),
            },
            email_verified: not_null(body.email_verified, "email_verified")?,
            password: body.password.map_value(|password| Password::new(&password)).into(),
            metadata: MetadataPatch {
                for_apps: as_patch(body.metadata),
                private: as_patch(body.private_metadata),
            },
        };
        Ok(Json(users::update(&by.app, &by.caller, &UserId(id.0), changes).await?.into()))
    }

    /// Delete a user
    ///
    /// Everything of theirs goes. The event `user.deleted` keeps the id.
    #[oai(path = "/users/:id", method = "delete", operation_id = "deleteUser")]
    async fn delete(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        users::delete(&by.app, &by.caller, &UserId(id.0)).await?;
        Ok(Done::Done)
    }

    /// Disable a user
    ///
    /// Their sessions, tokens and API keys end at once, and no way in works.
    #[oai(path = "/users/:id/disable", method = "post", operation_id = "disableUser")]
    async fn disable(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<User>> {
        Ok(Json(users::set_disabled(&by.app, &by.caller, &UserId(id.0), true).await?.into()))
    }

    /// Enable a user
    ///
    /// They can sign in again. What disabling ended stays ended.
    #[oai(path = "/users/:id/enable", method = "post", operation_id = "enableUser")]
    async fn enable(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<User>> {
        Ok(Json(users::set_disabled(&by.app, &by.caller, &UserId(id.0), false).await?.into()))
    }

    /// Set a user's roles
    ///
    /// Userinfo and introspection show them at once, and tokens from the next refresh.
    #[oai(path = "/users/:id/roles", method = "put", operation_id = "setUserRoles")]
    async fn set_roles(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<Roles>,
    ) -> Answer<Json<User>> {
        Ok(Json(users::set_roles(&by.app, &by.caller, &UserId(id.0), &body.roles).await?.into()))
    }
}
