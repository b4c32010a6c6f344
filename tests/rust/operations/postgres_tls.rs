//! Whom a connection to PostgreSQL trusts.

use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};

use crate::support::*;

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn verify_full_trusts_the_systems_roots_and_no_others() {
    let cluster = Cluster::new();
    let certificate = || rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap();
    let (own, owner) = (certificate(), std::fs::metadata(cluster.data()).unwrap().uid());
    for (name, pem) in
        [("server.crt", own.cert.pem()), ("server.key", own.signing_key.serialize_pem())]
    {
        let path = cluster.data().join(name);
        std::fs::write(&path, pem).unwrap();
        std::fs::set_permissions(&path, PermissionsExt::from_mode(0o600)).unwrap();
        chown(&path, Some(owner), None).unwrap();
    }
    cluster.configure("ssl", "on").await;

    let mut world = World::unstarted(&[("DATABASE_URL", &cluster.database().url)]).await;
    let trusting = world.file("trusting.pem", own.cert.pem());
    let other = world.file("other.pem", certificate().cert.pem());
    let own_file = format!("sslmode=verify-full&sslrootcert={trusting}");
    for (host, query, roots, problem) in [
        ("localhost", "sslmode=verify-full", &trusting, None),
        ("localhost", "sslmode=verify-full&sslrootcert=system", &trusting, None),
        ("localhost", "sslrootcert=system", &trusting, None),
        ("localhost", &own_file, &other, None),
        ("localhost", "sslmode=verify-full", &other, Some("certificate")),
        ("localhost", "sslrootcert=system", &other, Some("certificate")),
        ("127.0.0.1", "sslrootcert=system", &trusting, Some("not valid for name")),
        ("localhost", "sslmode=require&sslrootcert=system", &trusting, Some("needs sslmode")),
    ] {
        world.set(
            "DATABASE_URL",
            &format!("postgres://postgres@{host}:{}/postgres?{query}", cluster.port),
        );
        world.variables.insert("SSL_CERT_FILE".to_owned(), roots.clone());
        let run = world.run(&["client", "list"]).await;
        match problem {
            None => assert!(run.succeeded, "{query}: {run:?}"),
            Some(problem) => drop(run.fails_with(problem)),
        }
    }
}
