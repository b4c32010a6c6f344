//! Backing a world up, and restoring it as docs/operations.md says.

use std::path::PathBuf;

use super::*;

/// It can be restored any number of times.
pub enum Backup {
    File(PathBuf),
    /// A schema with a copy of each table. It stands in for a dump, and like one it has no mark.
    Schema(String),
}

impl World {
    /// The servers go on running.
    pub async fn back_up(&self) -> Backup {
        let name = format!("backup_{}", random_name());
        if !self.database.is_postgres() {
            self.run(&["backup", &name]).await.ok();
            return Backup::File(self.folder.path().join(name));
        }
        let copy = |table: &String| format!("CREATE TABLE {name}.{table} AS TABLE {table};");
        let copies = String::from_iter(self.database.tables().await.iter().map(copy));
        let script =
            format!("BEGIN ISOLATION LEVEL REPEATABLE READ; CREATE SCHEMA {name}; {copies} COMMIT");
        self.database.execute(&script).await;
        Backup::Schema(name)
    }

    /// For servers in this process.
    pub async fn restore(&self, backup: &Backup) {
        self.put_back(backup).await;
        if let Backup::Schema(_) = backup {
            self.run(&["after-restore"]).await.ok();
        }
        self.start_servers().await;
    }

    /// Stops the servers and replaces the data, and no more.
    pub async fn put_back(&self, backup: &Backup) {
        self.stop_servers().await;
        match backup {
            Backup::File(file) => {
                let database = self.database.url.strip_prefix("sqlite://").unwrap();
                for ending in ["", "-wal", "-shm"] {
                    let _ = std::fs::remove_file(format!("{database}{ending}"));
                }
                std::fs::copy(file, database).unwrap();
            }
            Backup::Schema(name) => {
                let mut tables = self.database.tables().await;
                tables.sort_by_key(|table| !["users", "clients"].contains(&table.as_str()));
                let refill = |table: &String| {
                    format!(
                        "DELETE FROM {table};
                         INSERT INTO {table} OVERRIDING SYSTEM VALUE TABLE {name}.{table};"
                    )
                };
                self.database.execute(&String::from_iter(tables.iter().map(refill))).await;
            }
        }
    }
}
