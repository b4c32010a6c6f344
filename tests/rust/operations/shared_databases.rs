//! A database that an app uses too.

use crate::support::*;

#[tokio::test]
async fn another_programs_tables_are_left_alone_and_the_way_out_is_named() {
    for table in ["users", "schema_versions", "invoices"] {
        let world = World::unstarted(&[("ISSUER", "http://127.0.0.1:1")]).await;
        let script =
            format!("CREATE TABLE {table} (version BIGINT); INSERT INTO {table} VALUES (3)");
        world.database.execute(&script).await;
        let before = world.database.dump().await;
        let way_out = if world.database.is_postgres() { "CREATE SCHEMA" } else { "another file" };
        let run = world.run(&["serve"]).await;
        run.fails_with(&format!("another program's tables, such as {table:?}")).fails_with(way_out);
        assert!(world.run(&["doctor"]).await.out.contains(way_out));
        assert_eq!(world.database.dump().await, before);
    }
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_role_with_its_own_schema_lives_beside_an_app() {
    let cluster = Cluster::new();
    let script = "CREATE TABLE users (id BIGINT);
        CREATE ROLE anteroom LOGIN; CREATE SCHEMA AUTHORIZATION anteroom";
    cluster.database().execute(script).await;
    let url = cluster.database().url.replace("postgres@", "anteroom@");
    World::with(&[("DATABASE_URL", &url)]).await.ada().await;
    let shared = cluster.database();
    assert_eq!([shared.count("public.users").await, shared.count("anteroom.users").await], [0, 1]);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn default_grants_open_none_of_our_tables_and_an_apps_keep_theirs() {
    let world = World::unstarted(&[]).await;
    let (database, anon) = (&world.database, format!("anon_{}", random_name()));
    let defaults = format!(
        "CREATE ROLE {anon}; ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO {anon};
         ALTER DEFAULT PRIVILEGES GRANT ALL ON SEQUENCES TO {anon}"
    );
    database.execute(&defaults).await;
    let open = format!(
        "SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace
         AND relkind IN ('r', 'S') AND has_table_privilege('{anon}', oid, 'SELECT, UPDATE')"
    );
    assert!(world.run(&["client", "list"]).await.err.contains(&anon));
    assert_eq!(database.rows(&open).await.concat(), [""; 0]);

    // As a restored dump leaves them.
    let reopened = format!(
        "CREATE TABLE invoices (id BIGINT); GRANT ALL ON ALL TABLES IN SCHEMA public TO PUBLIC, {anon}"
    );
    database.execute(&reopened).await;
    world.run(&["client", "list"]).await.ok();
    assert_eq!(database.rows(&open).await.concat(), ["invoices"]);
}
