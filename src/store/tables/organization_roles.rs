//! The roles that members can have, with their permissions.

use crate::{
    domain::organization::{HeldRoles, MemberRole},
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

fn role(name: &str, permissions: &str) -> MemberRole {
    MemberRole {
        name: name.to_owned(),
        permissions: permissions.split_whitespace().map(str::to_owned).collect(),
    }
}

/// Those of the membership `m`, as one column, so that a token check stays one query.
macro_rules! held_roles {
    () => {
        "(SELECT string_agg(r.name || ' ' || r.permissions, ',') FROM member_roles h
          JOIN organization_roles r ON r.name = h.role WHERE h.membership_id = m.id)"
    };
}
pub(super) use held_roles;

impl FromRow for HeldRoles {
    fn read(row: &mut Row) -> Result<Self> {
        let all = row.take::<Option<String>>()?.unwrap_or_default();
        let each = all.split(',').filter_map(|one| one.split_once(' '));
        let mut roles = Vec::from_iter(each.map(|(name, permissions)| role(name, permissions)));
        roles.sort_unstable();
        Ok(Self(roles))
    }
}

impl Db {
    pub async fn member_roles(&self) -> Result<Vec<MemberRole>> {
        let query =
            sql("SELECT name, permissions FROM organization_roles WHERE name > '' ORDER BY name");
        let rows: Vec<(String, String)> = query.all(self).await?;
        Ok(rows.iter().map(|(name, permissions)| role(name, permissions)).collect())
    }

    pub async fn is_member_role_held(&self, name: &str) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM member_roles WHERE role = $1)").bind(name).one(self).await
    }
}

impl Tx {
    pub async fn put_member_role(
        &self,
        MemberRole { name, permissions }: &MemberRole,
    ) -> Result<()> {
        sql("INSERT INTO organization_roles (name, permissions) VALUES ($1, $2)
             ON CONFLICT (name) DO UPDATE SET permissions = $2")
        .bind(name)
        .bind(Vec::from_iter(permissions.iter().map(String::as_str)).join(" "))
        .run(self)
        .await
        .map(drop)
    }

    /// It waits for whoever is giving the role, so a look at its holders afterwards is final.
    pub async fn delete_member_role(&self, name: &str) -> Result<bool> {
        sql("DELETE FROM organization_roles WHERE name = $1").bind(name).changes(self).await
    }
}
