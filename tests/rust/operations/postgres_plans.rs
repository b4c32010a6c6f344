//! PostgreSQL plans by its statistics, so what it reads shows only with many rows.

use crate::support::*;

const ROWS: usize = 30_000;
const FAR: i64 = 9_000_000_000_000;

/// Each table's older half is the first owner's, and its newer half the second's.
async fn fill(database: &Database, users: [&str; 2], webhook: &str) {
    let rows = format!("generate_series(1, {ROWS}) AS n");
    let half =
        |[old, new]: [&str; 2]| format!("CASE WHEN n <= {ROWS} / 2 THEN '{old}' ELSE '{new}' END");
    let (user, client, webhook) = (half(users), half(["bank", "shop"]), half([webhook, "other"]));
    let (kind, id) = (half(["user.enabled", "user.disabled"]), "'z' || lpad(n::text, 9, '0')");
    let script = format!(
        "INSERT INTO events (at, kind, user_id, client_id, expires_at, position)
           SELECT 0, {kind}, {user}, {client}, {FAR}, -n FROM {rows};
         INSERT INTO approvals
           SELECT {id}, {user}, client_id, client_name, details, evidence, approved_at, NULL, {FAR}
           FROM approvals, {rows} ORDER BY n;
         INSERT INTO webhook_deliveries (id, webhook_id, kind, body, state, tries, created_at, expires_at)
           SELECT {id}, {webhook}, 'user.deleted', '{{}}', 'delivered', 1, 0, {FAR} FROM {rows};
         UPDATE deployment SET counted_event = (SELECT max(id) FROM events);
         ANALYZE"
    );
    database.execute(&script).await;
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_page_of_old_rows_does_not_read_all_that_are_newer() {
    let mut world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    world.app.approved(&browser, &passkey).await;
    let (bob, endpoint) = (world.add_user(BOB).await, Stub::answering(204).await);
    let hook = json!({ "url": endpoint.url, "events": ["user.deleted"] });
    let hook = world.admin("POST /webhooks", hook).await.ok()["id"].as_str().unwrap().to_owned();
    fill(&world.database, [&ada, &bob], &hook).await;

    for path in [
        format!("/events?user_id={ada}"),
        "/events?client_id=bank".to_owned(),
        "/events?kind=user.enabled".to_owned(),
        "/events?kind=user.enabled&client_id=bank".to_owned(),
        format!("/users/{ada}/approvals"),
        format!("/webhooks/{hook}/deliveries"),
    ] {
        let page = world.order(&format!("GET {path}")).await;
        assert!(page["items"].as_array().unwrap().len() > 10, "{path}");
    }

    assert_few_are_read(&mut world, &["events", "approvals", "webhook_deliveries"]).await;
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_check_for_a_large_organization_does_not_read_its_other_members() {
    let mut world = World::with(&[FIRMS]).await;
    let owner = world.firm("acme").await;
    // As many firms of one member, so that the average firm is small.
    let (rows, id) = (format!("generate_series(1, {ROWS}) AS n"), "'z' || n");
    world
        .database
        .execute(&format!(
            "SET session_replication_role = replica;
         INSERT INTO memberships SELECT {id}, o.id, {id}, 0, n FROM organizations o, {rows};
         INSERT INTO memberships SELECT 'y' || n, {id}, {id}, 0, n FROM {rows};
         INSERT INTO memberships SELECT 'x' || n, 'x' || n, {id}, 0, n FROM {rows};
         RESET session_replication_role; ANALYZE"
        ))
        .await;
    let naming = [("token", owner.tokens.refresh.as_str()), ("organization", "acme")];
    for _ in 0..20 {
        assert_eq!(world.app.call("introspect", &naming).await.ok()["org_slug"], "acme");
    }
    assert_few_are_read(&mut world, &["memberships"]).await;
}

async fn assert_few_are_read(world: &mut World, tables: &[&str]) {
    // A connection's counts are complete once it has ended.
    world.stop().await;
    let others = "pg_stat_activity WHERE datname = current_database()
                  AND backend_type = 'client backend' AND pid <> pg_backend_pid()";
    eventually("the end", async || (world.database.count(others).await == 0).then_some(())).await;
    for table in tables {
        let sum =
            format!("SELECT sum(idx_tup_read) FROM pg_stat_user_indexes WHERE relname = '{table}'");
        let read: usize = world.database.value(&sum).await.parse().unwrap();
        assert!((10..ROWS / 10).contains(&read), "{read} rows of {table}");
    }
}
