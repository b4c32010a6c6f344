//! Organizations.

pub(super) mod access;
pub(super) mod domains;
pub(super) mod invitations;
pub(super) mod members;
pub(super) mod roles;

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
    types::MaybeUndefined,
};

use crate::{
    domain::{
        base::UserId,
        organization::{self, Deed},
    },
    flows::organization::{
        By, Mandate, Window,
        lifecycle::{self, Changes},
    },
    http::admin::{
        Operator, Tag,
        payload::Body,
        problem::Answer,
        schema::{Acr, Created, Done, Time, example, from_cursor, page_size, to_cursor},
        users::{Members, as_patch, not_null},
    },
};

/// A firm.
#[derive(Object)]
#[oai(example)]
struct Organization {
    /// The `org_id` claim.
    id: String,
    /// It never changes, and is never given to another organization.
    slug: String,
    name: String,
    /// The lowest level of sign-in that gets its tokens.
    min_acr: Acr,
    bar_agents: bool,
    /// None of its tokens works, and nobody joins.
    disabled: bool,
    /// Its invitations pass a closed sign-up or a waitlist.
    allowed: bool,
    /// `org_metadata`, in a first-party client's introspection.
    metadata: Members,
    /// In no token, and on no page but the console's.
    private_metadata: Members,
    created_at: Time,
}
example!(Organization, {
    "id": "9c1d4e2f8b3a4d0012ab34cd", "slug": "acme", "name": "Acme Ltd", "min_acr": "mfa", "bar_agents": false,
    "disabled": false, "allowed": true, "metadata": { "plan": "team" }, "private_metadata": {},
    "created_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct OrganizationPage {
    items: Vec<Organization>,
    next_cursor: Option<String>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewOrganization {
    /// Up to 64 letters and digits, with single dashes between.
    slug: String,
    /// The user who owns it. They are told by mail.
    owner_id: String,
    /// The slug, if left out.
    name: Option<String>,
    min_acr: Option<Acr>,
    bar_agents: Option<bool>,
    /// True, if left out.
    allowed: Option<bool>,
    /// Up to 2,048 bytes of JSON.
    metadata: Option<Members>,
    /// Up to 8,192 bytes of JSON.
    private_metadata: Option<Members>,
}
example!(NewOrganization, { "slug": "acme", "name": "Acme Ltd", "owner_id": "665f1c2e8b3a4d0012ab34cd" });

/// A member that is left out stays as it is.
#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct OrganizationPatch {
    name: MaybeUndefined<String>,
    min_acr: MaybeUndefined<Acr>,
    /// True ends the tokens that agents have.
    bar_agents: MaybeUndefined<bool>,
    disabled: MaybeUndefined<bool>,
    allowed: MaybeUndefined<bool>,
    /// Merged into what is there (RFC 7396). Null removes a member, or all of them.
    #[oai(nullable)]
    metadata: MaybeUndefined<Members>,
    /// Like `metadata`.
    #[oai(nullable)]
    private_metadata: MaybeUndefined<Members>,
}
example!(OrganizationPatch, { "min_acr": "mfa" });

impl From<organization::Organization> for Organization {
    fn from(own: organization::Organization) -> Self {
        Self {
            id: own.id.0,
            slug: own.slug,
            name: own.name.to_string(),
            min_acr: own.policy.min_acr.into(),
            bar_agents: own.policy.bars_agents,
            disabled: own.disabled,
            allowed: own.is_allowed,
            metadata: own.metadata.members().into_iter().collect(),
            private_metadata: own.private_metadata.members().into_iter().collect(),
            created_at: own.created_at.utc(),
        }
    }
}

impl Operator {
    fn acting(&self) -> By<'_> {
        By::Operator(&self.caller)
    }

    async fn look_at(&self, id: &str) -> Answer<Mandate> {
        Ok(Mandate::to_look(&self.app, self.acting(), id, Deed::Oversee).await?)
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Organizations")]
impl Api {
    /// Search organizations
    ///
    /// In the order of their slugs.
    #[oai(path = "/organizations", method = "get", operation_id = "listOrganizations")]
    async fn list(
        &self,
        by: Data<&Operator>,
        /// An id, or any part of a slug or a name.
        q: Query<Option<String>>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<OrganizationPage>> {
        let after: String = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let window = Window { after: &after, size: page_size(limit.0) };
        let found = lifecycle::search(&by.app, q.as_deref().unwrap_or_default(), window).await?;
        Ok(Json(OrganizationPage {
            items: found.items.into_iter().map(Into::into).collect(),
            next_cursor: found.next.as_ref().map(to_cursor),
        }))
    }

    /// Create an organization
    ///
    /// It answers 409 while `ANTEROOM_ORGANIZATIONS` is `off`.
    #[oai(path = "/organizations", method = "post", operation_id = "createOrganization")]
    async fn create(
        &self,
        by: Data<&Operator>,
        Body(body): Body<NewOrganization>,
    ) -> Answer<Created<Organization>> {
        let changes = Changes {
            name: body.name,
            min_acr: body.min_acr.map(Into::into),
            bars_agents: body.bar_agents,
            disabled: None,
            is_allowed: body.allowed,
            metadata: as_patch(body.metadata.map(Some)),
            private_metadata: as_patch(body.private_metadata.map(Some)),
        };
        let made =
            lifecycle::create(&by.app, &by.caller, &body.slug, &UserId(body.owner_id), changes)
                .await?;
        Ok(Created::New(Json(made.into())))
    }

    /// Read an organization
    ///
    /// By its id or its slug.
    #[oai(path = "/organizations/:id", method = "get", operation_id = "getOrganization")]
    async fn get(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<Organization>> {
        Ok(Json(by.look_at(&id).await?.organization.into()))
    }

    /// Change an organization
    ///
    /// Its tokens show the change at their next check. Its owners are told of a new policy.
    #[oai(path = "/organizations/:id", method = "patch", operation_id = "updateOrganization")]
    async fn update(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        Body(body): Body<OrganizationPatch>,
    ) -> Answer<Json<Organization>> {
        let changes = Changes {
            name: not_null(body.name, "name")?,
            min_acr: not_null(body.min_acr, "min_acr")?.map(Into::into),
            bars_agents: not_null(body.bar_agents, "bar_agents")?,
            disabled: not_null(body.disabled, "disabled")?,
            is_allowed: not_null(body.allowed, "allowed")?,
            metadata: as_patch(body.metadata),
            private_metadata: as_patch(body.private_metadata),
        };
        Ok(Json(lifecycle::update(&by.app, &by.caller, &id, changes, None).await?.into()))
    }

    /// Delete an organization
    ///
    /// Its memberships, tokens and keys end. The accounts stay, and the event `organization.deleted`
    /// stands for all its members.
    #[oai(path = "/organizations/:id", method = "delete", operation_id = "deleteOrganization")]
    async fn delete(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        lifecycle::delete(&by.app, by.acting(), &id).await?;
        Ok(Done::Done)
    }
}
