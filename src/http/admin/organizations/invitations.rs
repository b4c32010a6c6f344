//! Invitations to an organization.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};

use crate::{
    domain::{
        account::Email,
        base::Failure,
        organization::{self, MEMBER},
    },
    flows::{
        admin::AdminRefusal,
        organization::{Window, invitations},
    },
    http::admin::{
        Operator, Tag,
        payload::Body,
        problem::{Answer, invalid},
        schema::{Created, Done, Time, example, from_cursor, page_size, to_cursor},
    },
};

/// An invitation that is pending. Only its mail has the link.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct MemberInvitation {
    id: String,
    email: String,
    roles: Vec<String>,
    /// The user who sent it, if a person did.
    inviter_id: Option<String>,
    /// The app in which its link ends.
    client_id: Option<String>,
    expires_at: Time,
}
example!(MemberInvitation, { "id": "03bb2cc3dc809054f8cc10a2ce4da796", "email": "grace@example.com", "roles": ["member"], "expires_at": "2026-01-12T09:30:00Z" });

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct MemberInvitationPage {
    items: Vec<MemberInvitation>,
    next_cursor: Option<String>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewMemberInvitation {
    email: String,
    /// `member`, if left out.
    roles: Option<Vec<String>>,
    /// A first party with an `initiate_login_uri`. If left out, the only such client.
    client_id: Option<String>,
}
example!(NewMemberInvitation, { "email": "grace@example.com", "roles": ["member"] });

impl From<organization::Invitation> for MemberInvitation {
    fn from(invitation: organization::Invitation) -> Self {
        Self {
            id: invitation.id,
            email: invitation.email.to_string(),
            roles: invitation.roles,
            inviter_id: invitation.inviter.map(|id| id.0),
            client_id: invitation.client_id.map(|id| id.0),
            expires_at: invitation.expires_at.utc(),
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Organizations")]
impl Api {
    /// List an organization's invitations
    ///
    /// In the order of their addresses.
    #[oai(
        path = "/organizations/:id/invitations",
        method = "get",
        operation_id = "listMemberInvitations"
    )]
    async fn list(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<MemberInvitationPage>> {
        let after: String = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let window = Window { after: &after, size: page_size(limit.0) };
        let found =
            invitations::list(&by.app, &by.look_at(&id).await?, window, by.caller.now).await?;
        Ok(Json(MemberInvitationPage {
            items: found.items.into_iter().map(Into::into).collect(),
            next_cursor: found.next.as_ref().map(to_cursor),
        }))
    }

    /// Invite to an organization
    ///
    /// It replaces any that is pending for the address, lasts a week, and passes a closed sign-up.
    /// It answers 409 for a member.
    #[oai(path = "/organizations/:id/invitations", method = "post", operation_id = "inviteMember")]
    async fn send(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        Body(body): Body<NewMemberInvitation>,
    ) -> Answer<Created<MemberInvitation>> {
        let email = Email::parse(&body.email).map_err(|_| invalid("email is not an address"))?;
        let roles = body.roles.unwrap_or_else(|| vec![MEMBER.to_owned()]);
        let sent = invitations::send(
            &by.app,
            by.acting(),
            &id,
            vec![email],
            &roles,
            body.client_id.as_deref(),
        )
        .await?
        .pop();
        let sent = sent.ok_or_else(|| {
            Failure::Refused(AdminRefusal::Conflict("they are a member already".to_owned()))
        })?;
        Ok(Created::New(Json(sent.into())))
    }

    /// Send an invitation again
    ///
    /// The new link takes the place of the old one.
    #[oai(
        path = "/organizations/:id/invitations/:invitation_id/resend",
        method = "post",
        operation_id = "resendMemberInvitation"
    )]
    async fn resend(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        invitation_id: Path<String>,
    ) -> Answer<Json<MemberInvitation>> {
        Ok(Json(invitations::send_again(&by.app, by.acting(), &id, &invitation_id).await?.into()))
    }

    /// Revoke an invitation
    ///
    /// No mail is sent.
    #[oai(
        path = "/organizations/:id/invitations/:invitation_id",
        method = "delete",
        operation_id = "revokeMemberInvitation"
    )]
    async fn revoke(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        invitation_id: Path<String>,
    ) -> Answer<Done> {
        invitations::revoke(&by.app, by.acting(), &id, &invitation_id).await?;
        Ok(Done::Done)
    }
}
