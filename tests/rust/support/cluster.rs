//! A PostgreSQL server of the test's own, since the other tests must not see it stop.

use std::{path::PathBuf, process::Command};

use tempfile::TempDir;

use super::*;

pub struct Cluster {
    folder: TempDir,
    pub port: u16,
}

impl Cluster {
    pub fn new() -> Self {
        let cluster = Self { folder: TempDir::new().unwrap(), port: free_port() };
        cluster.start();
        cluster
    }

    /// From now on, a commit waits for it.
    pub async fn add_synchronous_standby(&self) -> Self {
        let standby = Self { folder: TempDir::new().unwrap(), port: free_port() };
        assert!(standby.run("follow", self.port));
        standby.start();
        self.configure("synchronous_standby_names", "*").await;
        let in_step = "pg_stat_replication WHERE sync_state = 'sync'";
        eventually("a standby", async || (self.database().count(in_step).await == 1).then_some(()))
            .await;
        standby
    }

    pub fn database(&self) -> Database {
        Database::at(self.port, "postgres")
    }

    pub async fn configure(&self, name: &str, value: &str) {
        let database = self.database();
        database.execute(&format!("ALTER SYSTEM SET {name} = '{value}'")).await;
        database.execute("SELECT pg_reload_conf()").await;
        let show = format!("SHOW {name}");
        eventually(name, async || (database.value(&show).await == value).then_some(())).await;
    }

    pub fn data(&self) -> PathBuf {
        self.folder.path().join("data")
    }

    pub fn start(&self) {
        assert!(self.run("start", self.port));
    }

    pub fn crash(&self) {
        assert!(self.run("stop", self.port));
    }

    fn run(&self, action: &str, port: u16) -> bool {
        let mut script = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/postgres"));
        script.arg(action).arg(self.folder.path()).arg(port.to_string()).status().unwrap().success()
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        if self.data().join("postmaster.pid").exists() {
            self.run("stop", self.port);
        }
    }
}
