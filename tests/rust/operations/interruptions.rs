//! A file that we write is whole or absent.

use std::process::{Command, Stdio};

use sqlx::{Connection, SqliteConnection};

use crate::support::*;

fn names_in(folder: &tempfile::TempDir) -> Vec<String> {
    let entries = std::fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

async fn on_sqlite() -> (tempfile::TempDir, World) {
    let folder = tempfile::tempdir().unwrap();
    let database = Database::sqlite(&folder.path().join("a.db"));
    (folder, World::with(&[("DATABASE_URL", &database.url)]).await)
}

#[tokio::test]
async fn a_command_that_is_killed_or_runs_out_of_room_leaves_no_file_under_the_name() {
    let (_folder, mut world) = on_sqlite().await;
    let rows = String::from_iter((0..4000).map(|n| format!("user{n}@example.com,{n:090}\n")));
    world.run(&["user", "import", &world.file("in.csv", format!("email,name\n{rows}"))]).await.ok();
    world.stop().await;
    // A file may have that many blocks of 512 bytes. The write past them kills, unless trapped.
    for (blocks, arguments) in [(400, "backup"), (400, "user export"), (0, "init --env-file")] {
        for trap in ["", "trap '' XFSZ;"] {
            let out = tempfile::tempdir().unwrap();
            let mut limited = Command::new("/bin/sh");
            let script =
                format!("{trap} ulimit -c 0; ulimit -f {blocks}; exec \"$0\" {arguments} file");
            limited.args(["-c", &script, env!("CARGO_BIN_EXE_anteroom")]).current_dir(&out);
            limited.env_clear().envs(&world.variables).stdin(Stdio::piped()).stderr(Stdio::piped());
            assert!(!Run::of(limited, "").await.succeeded, "{script}");
            let left = names_in(&out);
            assert_eq!(left.len(), usize::from(trap.is_empty()), "{script}: {left:?}");
            assert!(left.iter().all(|name| name.starts_with(".unfinished-")), "{script}");
        }
    }
}

#[tokio::test]
async fn an_export_that_is_told_to_stop_removes_what_it_began() {
    let ((_folder, mut world), out) = (on_sqlite().await, tempfile::tempdir().unwrap());
    world.stop().await;
    let mut holder = SqliteConnection::connect(&world.database.url).await.unwrap();
    sqlx::raw_sql("BEGIN IMMEDIATE").execute(&mut holder).await.unwrap();
    let mut export =
        Process::spawn(command(out.path(), &world.variables, &["user", "export", "a"]));
    eventually("a draft", async || names_in(&out).pop()).await;
    export.terminate();
    holder.close().await.unwrap();
    assert!(!export.exits_well().await);
    assert_eq!(names_in(&out), [""; 0]);
}
