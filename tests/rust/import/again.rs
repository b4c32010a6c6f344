//! Running an import a second time.

use super::*;

#[tokio::test]
async fn a_second_run_does_not_bring_a_deleted_user_back() {
    let world = World::unstarted(&[]).await;
    let file = lines(&[
        json!({ "_id": { "$binary": { "base64": "ASNFZ4mrze8BI0VniavN7w==", "subType": "04" } }, "email": ADA }),
    ]);
    import(&world, &file, &[]).await.ok();
    world.run(&["user", "remove", "01234567-89ab-cdef-0123-456789abcdef"]).await.ok();
    assert_eq!(import(&world, &file, &["--json"]).await.json()["deleted_since"], 1);
    assert_eq!(import(&world, &file, &["--json", "--restore-deleted"]).await.json()["imported"], 1);
    assert_eq!(import(&world, &file, &["--json"]).await.json()["already_present"], 1);
}

#[tokio::test]
async fn nobody_comes_back_with_ids_or_without_once_the_history_has_forgotten_them() {
    let (with_ids, without) = (format!("id,email\n1,{ADA}\n"), format!("email\n{ADA}\n"));
    for first in [&with_ids, &without] {
        let world = World::new().await;
        import(&world, first, &[]).await.ok();
        world.run(&["user", "remove", ADA]).await.ok();
        world.pass(1000 * DAY).await;
        assert_eq!(world.database.count("events WHERE kind = 'user.deleted'").await, 0);
        assert!(!world.database.dump().await.contains(ADA));
        for second in [&with_ids, &without, &without.to_uppercase()] {
            let run = import(&world, second, &[]).await;
            assert!(run.succeeded && run.err.contains("line 2: ada@example.com was deleted here"));
        }
        assert_eq!(world.database.count("users").await, 0);
    }
}

#[tokio::test]
async fn a_user_without_an_id_does_not_come_back_under_the_address_that_they_left() {
    let (world, file) = (World::new().await, format!("email,password\n{ADA},{HORSE}\n"));
    import(&world, &file, &[]).await.ok();
    let ada = world.database.value("SELECT id FROM users").await;
    world.admin(&format!("PATCH /users/{ada}"), json!({ "email": BOB })).await.ok();
    assert_eq!(import(&world, &file, &["--json"]).await.json()["deleted_since"], 1);
    world.pass(1000 * DAY).await;
    world.run(&["user", "remove", BOB]).await.ok();
    assert_eq!(import(&world, &file, &["--json"]).await.json()["deleted_since"], 1);
    assert_eq!(world.database.count("users").await, 0);
}

/// One batch, and three users more.
fn many_users() -> Vec<Value> {
    (0..50_003).map(|n| json!({ "id": n, "email": format!("u{n}@x.test") })).collect()
}

#[tokio::test]
async fn an_import_that_fails_halfway_says_how_many_are_in_and_a_second_run_finishes_it() {
    let (world, mut users) = (World::unstarted(&[]).await, many_users());
    users[50_001]["factors"] =
        json!({ "keptIdentities": [{ "provider": "github", "subject": "7" }] });
    world.run(&["user", "list"]).await.ok();
    world.database.execute("ALTER TABLE kept_identities RENAME COLUMN created_at TO away").await;
    let run = import(&world, lines(&users), &["--from=anteroom"]).await;
    run.fails_with("50000 of 50003 new users are in. Running the import again finishes it");
    assert_eq!(world.database.count("users").await, 50_000);

    world.database.execute("ALTER TABLE kept_identities RENAME COLUMN away TO created_at").await;
    let again = import(&world, lines(&users), &["--from=anteroom", "--json"]).await.json();
    assert_eq!([&again["imported"], &again["already_present"]], [3, 50_000]);
}

#[tokio::test]
async fn an_import_that_is_told_to_stop_says_how_many_are_in() {
    let world = World::unstarted(&[]).await;
    let arguments = ["user", "import", &world.file("users.json", lines(&many_users()))];
    let mut process = Process::spawn(command(world.folder.path(), &world.variables, &arguments));
    // The notes come between the check and the first batch.
    process.prints("count as verified").await;
    process.terminate();
    assert!(!process.exits_well().await);
    let count = world.database.count("users").await;
    process.prints(&format!("interrupted.\n{count} of 50003 new users are in")).await;
}
