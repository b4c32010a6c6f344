//! What holds a token for an organization.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};

use crate::{
    flows::organization::{Window, access},
    http::admin::{
        Operator, Tag,
        problem::Answer,
        schema::{Done, example, from_cursor, page_size, to_cursor},
    },
};

/// Something that holds a token for an organization.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Access {
    id: String,
    /// `machine`, `api_key`, `agent`, `device`, `approval` or `app`.
    kind: String,
    client_id: String,
    /// A machine client has none.
    user_id: Option<String>,
    /// Of an API key.
    name: Option<String>,
    /// Only a machine client stays in the list once it has been stopped.
    stopped: bool,
}
example!(Access, { "id": "client:bank-feed", "kind": "machine", "client_id": "bank-feed", "stopped": false });

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct AccessPage {
    items: Vec<Access>,
    next_cursor: Option<String>,
}

impl From<access::Access> for Access {
    fn from(own: access::Access) -> Self {
        Self {
            id: own.id,
            kind: own.kind.into_str().to_owned(),
            client_id: own.client.id.0,
            user_id: own.holder.map(|(id, _)| id.0),
            name: own.name.map(|name| name.to_string()),
            stopped: own.is_stopped,
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Organizations")]
impl Api {
    /// List what has access to an organization
    ///
    /// Machine clients come first, then API keys, then tokens.
    #[oai(
        path = "/organizations/:id/access",
        method = "get",
        operation_id = "listOrganizationAccess"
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
    ) -> Answer<Json<AccessPage>> {
        let after: String = from_cursor(cursor.as_deref())?.unwrap_or_default();
        let window = Window { after: &after, size: page_size(limit.0) };
        let found = access::list(&by.app, &by.look_at(&id).await?, window, by.caller.now).await?;
        Ok(Json(AccessPage {
            items: found.items.into_iter().map(Into::into).collect(),
            next_cursor: found.next.as_ref().map(to_cursor),
        }))
    }

    /// End access to an organization
    ///
    /// A machine client gets no token until it is resumed.
    #[oai(
        path = "/organizations/:id/access/:access_id",
        method = "delete",
        operation_id = "endOrganizationAccess"
    )]
    async fn end(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        access_id: Path<String>,
    ) -> Answer<Done> {
        access::end(&by.app, by.acting(), &id, &access_id).await?;
        Ok(Done::Done)
    }

    /// Let a machine client in again
    ///
    /// Those of its tokens that have not expired work again too.
    #[oai(
        path = "/organizations/:id/access/:access_id/resume",
        method = "post",
        operation_id = "resumeOrganizationAccess"
    )]
    async fn resume(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        access_id: Path<String>,
    ) -> Answer<Done> {
        access::resume(&by.app, by.acting(), &id, &access_id).await?;
        Ok(Done::Done)
    }
}
