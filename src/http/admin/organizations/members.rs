//! Members, and requests to join.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};

use crate::{
    domain::{base::UserId, organization},
    flows::{
        admin::users,
        organization::{Window, joining, members},
    },
    http::admin::{
        Operator, Tag,
        payload::Body,
        problem::Answer,
        schema::{Done, Time, example, from_cursor, page_size, to_cursor},
    },
};

/// A user, as an organization knows them.
#[derive(Object)]
#[oai(example)]
struct Member {
    user_id: String,
    email: String,
    name: String,
    roles: Vec<String>,
    /// Whether the account has one. A policy goes by what a sign-in showed.
    has_second_factor: bool,
    joined_at: Time,
}
example!(Member, {
    "user_id": "665f1c2e8b3a4d0012ab34cd", "email": "ada@example.com", "name": "Ada", "roles": ["admin"],
    "has_second_factor": true, "joined_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct MemberPage {
    items: Vec<Member>,
    next_cursor: Option<String>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct MemberRoles {
    /// One to ten. If left out, a member keeps theirs, and someone new gets `member`.
    roles: Option<Vec<String>>,
}
example!(MemberRoles, { "roles": ["admin"] });

/// One of a user's organizations.
#[derive(Object)]
#[oai(example)]
struct Membership {
    organization_id: String,
    slug: String,
    name: String,
    roles: Vec<String>,
}
example!(Membership, { "organization_id": "9c1d4e2f8b3a4d0012ab34cd", "slug": "acme", "name": "Acme Ltd", "roles": ["admin"] });

#[derive(Object)]
struct MembershipList {
    items: Vec<Membership>,
}

/// Someone with an address at a proved domain, who waits to be let in.
#[derive(Object)]
#[oai(example)]
struct JoinRequest {
    user_id: String,
    email: String,
    name: String,
    created_at: Time,
}
example!(JoinRequest, { "user_id": "665f1c2e8b3a4d0012ab34cd", "email": "ada@example.com", "name": "Ada", "created_at": "2026-01-05T09:30:00Z" });

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct JoinRequestPage {
    items: Vec<JoinRequest>,
    next_cursor: Option<String>,
}

impl From<organization::Member> for Member {
    fn from(member: organization::Member) -> Self {
        Self {
            user_id: member.user_id.0,
            email: member.email.to_string(),
            name: member.name.to_string(),
            roles: member.roles,
            has_second_factor: member.has_second_factor,
            joined_at: member.joined_at.utc(),
        }
    }
}

impl From<organization::JoinRequest> for JoinRequest {
    fn from(
        organization::JoinRequest { user_id, email, name, created_at }: organization::JoinRequest,
    ) -> Self {
        Self {
            user_id: user_id.0,
            email: email.to_string(),
            name: name.to_string(),
            created_at: created_at.utc(),
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Organizations")]
impl Api {
    /// List members
    ///
    /// In the order of their names.
    #[oai(path = "/organizations/:id/members", method = "get", operation_id = "listMembers")]
    async fn list(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        /// Any part of a name or an address.
        q: Query<Option<String>>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<MemberPage>> {
        let after: String = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let window = Window { after: &after, size: page_size(limit.0) };
        let found = members::list(
            &by.app,
            &by.look_at(&id).await?,
            q.as_deref().unwrap_or_default(),
            window,
        )
        .await?;
        Ok(Json(MemberPage {
            items: found.items.into_iter().map(Into::into).collect(),
            next_cursor: found.next.as_ref().map(to_cursor),
        }))
    }

    /// Read a member
    ///
    /// It answers 404 for a user who is none.
    #[oai(path = "/organizations/:id/members/:user_id", method = "get", operation_id = "getMember")]
    async fn get(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        user_id: Path<String>,
    ) -> Answer<Json<Member>> {
        Ok(Json(members::get(&by.app, &by.look_at(&id).await?, &UserId(user_id.0)).await?.into()))
    }

    /// Add a member, or set their roles
    ///
    /// Someone new needs no invitation, and is told by mail. It readmits someone who was removed.
    #[oai(path = "/organizations/:id/members/:user_id", method = "put", operation_id = "putMember")]
    async fn put(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        user_id: Path<String>,
        body: Body<MemberRoles>,
    ) -> Answer<Json<Member>> {
        Ok(Json(
            members::put(&by.app, &by.caller, &id, &UserId(user_id.0), body.roles.as_deref())
                .await?
                .into(),
        ))
    }

    /// Remove a member
    ///
    /// Their tokens, keys and invitations for it end, and no domain lets them back. The last owner
    /// cannot be removed.
    #[oai(
        path = "/organizations/:id/members/:user_id",
        method = "delete",
        operation_id = "removeMember"
    )]
    async fn remove(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        user_id: Path<String>,
    ) -> Answer<Done> {
        members::remove(&by.app, by.acting(), &id, &UserId(user_id.0)).await?;
        Ok(Done::Done)
    }

    /// List a user's organizations
    ///
    /// A user has at most 500.
    #[oai(path = "/memberships/:user_id", method = "get", operation_id = "listMemberships")]
    async fn of_user(
        &self,
        by: Data<&Operator>,
        user_id: Path<String>,
    ) -> Answer<Json<MembershipList>> {
        let all =
            members::memberships_of(&by.app, &users::get(&by.app, &UserId(user_id.0)).await?.id)
                .await?;
        let items =
            all.into_iter().map(|organization::Membership { organization, roles, .. }| {
                Membership {
                    organization_id: organization.id.0,
                    slug: organization.slug,
                    name: organization.name.to_string(),
                    roles: roles.names(),
                }
            });
        Ok(Json(MembershipList { items: items.collect() }))
    }

    /// List requests to join
    ///
    /// One lasts 30 days.
    #[oai(path = "/organizations/:id/requests", method = "get", operation_id = "listJoinRequests")]
    async fn requests(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<JoinRequestPage>> {
        let after: String = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let window = Window { after: &after, size: page_size(limit.0) };
        let found =
            joining::requests(&by.app, &by.look_at(&id).await?, window, by.caller.now).await?;
        Ok(Json(JoinRequestPage {
            items: found.items.into_iter().map(Into::into).collect(),
            next_cursor: found.next.as_ref().map(to_cursor),
        }))
    }

    /// Approve a request to join
    ///
    /// The user gets the role `member`, and is told by mail.
    #[oai(
        path = "/organizations/:id/requests/:user_id/approve",
        method = "post",
        operation_id = "approveJoinRequest"
    )]
    async fn approve(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        user_id: Path<String>,
    ) -> Answer<Done> {
        joining::answer(&by.app, by.acting(), &id, &UserId(user_id.0), true).await?;
        Ok(Done::Done)
    }

    /// Decline a request to join
    ///
    /// The user is told by mail, and cannot ask again.
    #[oai(
        path = "/organizations/:id/requests/:user_id",
        method = "delete",
        operation_id = "declineJoinRequest"
    )]
    async fn decline(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        user_id: Path<String>,
    ) -> Answer<Done> {
        joining::answer(&by.app, by.acting(), &id, &UserId(user_id.0), false).await?;
        Ok(Done::Done)
    }
}
