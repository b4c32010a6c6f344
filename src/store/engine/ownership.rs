//! Keeping our tables apart from an app's, and closed to other roles.

use super::{db::Db, query::sql};
use crate::{domain::base::Fault, store::Result};

const WAY_OUT_ON_POSTGRES: &str = "Give Anteroom a database of its own, or a role with a schema of \
    the same name: CREATE ROLE anteroom LOGIN PASSWORD '…'; CREATE SCHEMA AUTHORIZATION anteroom";

impl Db {
    /// In our schema, but for those of an extension.
    pub(in crate::store) async fn table_names(&self) -> Result<Vec<String>> {
        sql(if self.is_postgres() {
            "SELECT CAST(relname AS TEXT) FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
             WHERE nspname = current_schema() AND relkind IN ('r', 'p', 'v', 'm', 'f')
               AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = c.oid AND deptype = 'e'
                               AND classid = CAST('pg_class' AS regclass))"
        } else {
            "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite%'"
        })
        .all(self)
        .await
    }

    /// False if it is empty. Another program's tables are refused even if no name is taken yet,
    /// since a later migration may need one.
    pub(super) async fn is_ours(&self) -> Result<bool> {
        let mut tables = self.table_names().await?;
        if ["schema_versions", "deployment"].iter().all(|ours| tables.iter().any(|one| one == ours))
        {
            return Ok(true);
        }
        tables.retain(|table| table != "backup_mark");
        let Some(first) = tables.iter().min() else { return Ok(false) };
        let way_out = match self.is_postgres() {
            true => WAY_OUT_ON_POSTGRES,
            false => "Name another file in ANTEROOM_DATABASE_URL",
        };
        Err(Fault::Internal(format!(
            "the database holds another program's tables, such as {first:?}, and was left alone. \
             {way_out}"
        )))
    }

    /// Each table and role, quoted, that default grants or a restored dump have let in.
    pub(super) async fn grants_to_others(
        &self,
        tables: &[String],
    ) -> Result<Vec<(String, String)>> {
        if !self.is_postgres() {
            return Ok(Vec::new());
        }
        sql("SELECT DISTINCT quote_ident(relname), coalesce(quote_ident(rolname), 'PUBLIC')
             FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
             CROSS JOIN aclexplode(relacl) LEFT JOIN pg_roles r ON r.oid = grantee
             WHERE nspname = current_schema() AND pg_has_role(relowner, 'USAGE')
               AND (relname = ANY (string_to_array($1, ',')) OR relname = 'events_id_seq')
               AND grantee <> relowner AND rolname IS DISTINCT FROM current_user")
        .bind(tables.join(","))
        .all(self)
        .await
    }
}
