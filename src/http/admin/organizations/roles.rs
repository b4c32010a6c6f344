//! The roles that members can have.

use poem::web::Data;
use poem_openapi::{Object, OpenApi, param::Path, payload::Json};

use crate::{
    domain::organization::MemberRole,
    flows::organization::roles::{self, Saving},
    http::admin::{
        Operator, Tag,
        payload::Body,
        problem::Answer,
        schema::{Done, example},
    },
};

/// A role, which is the same in every organization.
#[derive(Object)]
#[oai(example)]
struct OrganizationRole {
    name: String,
    /// Your app's. None opens anything at Anteroom.
    permissions: Vec<String>,
}
example!(OrganizationRole, { "name": "accountant", "permissions": ["ledger:write"] });

#[derive(Object)]
struct OrganizationRoleList {
    items: Vec<OrganizationRole>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields)]
struct Permissions {
    /// Up to 2,000 bytes in all.
    permissions: Vec<String>,
}
example!(Permissions, { "permissions": ["ledger:write"] });

impl From<MemberRole> for OrganizationRole {
    fn from(MemberRole { name, permissions }: MemberRole) -> Self {
        Self { name, permissions: permissions.into_iter().collect() }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Organizations")]
impl Api {
    /// List the roles for organizations
    ///
    /// `owner`, `admin` and `member` are built in, and there can be 100.
    #[oai(path = "/organization-roles", method = "get", operation_id = "listOrganizationRoles")]
    async fn list(&self, by: Data<&Operator>) -> Answer<Json<OrganizationRoleList>> {
        Ok(Json(OrganizationRoleList {
            items: roles::list(&by.app).await?.into_iter().map(Into::into).collect(),
        }))
    }

    /// Make a role, or set its permissions
    ///
    /// Its holders' tokens show the change at their next check. It takes a key without scopes.
    #[oai(path = "/organization-roles/:name", method = "put", operation_id = "putOrganizationRole")]
    async fn put(
        &self,
        by: Data<&Operator>,
        name: Path<String>,
        Body(body): Body<Permissions>,
    ) -> Answer<Json<OrganizationRole>> {
        Ok(Json(
            roles::save(&by.app, &by.caller, &name, body.permissions, Saving::ReplacesPermissions)
                .await?
                .into(),
        ))
    }

    /// Delete a role
    ///
    /// It answers 409 for one that is built in, or that a member holds.
    #[oai(
        path = "/organization-roles/:name",
        method = "delete",
        operation_id = "deleteOrganizationRole"
    )]
    async fn delete(&self, by: Data<&Operator>, name: Path<String>) -> Answer<Done> {
        roles::delete(&by.app, &by.caller, &name).await?;
        Ok(Done::Done)
    }
}
