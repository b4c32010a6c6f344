//! The waitlist.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};

use super::User;
use crate::{
    flows::admin::users::waitlist,
    http::admin::{
        Operator, Tag,
        problem::Answer,
        schema::{Created, Done, Time, example, from_cursor, page_size, to_cursor},
    },
};

/// Someone who has confirmed their address, and waits for an invitation.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct WaitlistEntry {
    id: String,
    email: String,
    /// The app that they came from.
    client_id: Option<String>,
    created_at: Time,
}

example!(WaitlistEntry, {
    "id": "03bb2cc3dc809054f8cc10a2ce4da796", "email": "grace@example.com", "client_id": "bank",
    "created_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct WaitlistPage {
    items: Vec<WaitlistEntry>,
    next_cursor: Option<String>,
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Users")]
impl Api {
    /// List the waitlist
    ///
    /// Whoever has waited longest comes first.
    #[oai(path = "/waitlist", method = "get", operation_id = "listWaitlist")]
    async fn list(
        &self,
        by: Data<&Operator>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<WaitlistPage>> {
        let after: String = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let (entries, next) = waitlist::page(&by.app, &after, page_size(limit.0)).await?;
        let items = entries.into_iter().map(|entry| WaitlistEntry {
            id: entry.id,
            email: entry.email.to_string(),
            client_id: entry.client_id.map(|id| id.0),
            created_at: entry.created_at.utc(),
        });
        Ok(Json(WaitlistPage { items: items.collect(), next_cursor: next.as_ref().map(to_cursor) }))
    }

    /// Invite from the waitlist
    ///
    /// The entry goes. The mail is in their language, and its link ends in the app that they came from.
    #[oai(path = "/waitlist/:id/invite", method = "post", operation_id = "inviteFromWaitlist")]
    async fn invite(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Created<User>> {
        Ok(Created::New(Json(waitlist::invite(&by.app, &by.caller, &id).await?.into())))
    }

    /// Remove from the waitlist
    ///
    /// No mail is sent, and they can join again.
    #[oai(path = "/waitlist/:id", method = "delete", operation_id = "removeFromWaitlist")]
    async fn remove(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        waitlist::remove(&by.app, &by.caller, &id).await?;
        Ok(Done::Done)
    }
}
