//! Whom a connection to PostgreSQL trusts.

use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};

use crate::support::*;

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_certificate_is_checked_when_the_address_asks_or_the_host_is_public() {
    let cluster = Cluster::new();
    let names = ["localhost", "db.example.test"].map(str::to_owned);
    let certificate = || rcgen::generate_simple_self_signed(names.clone()).unwrap();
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
    let require = |file: &str| format!("sslmode=require&sslrootcert={file}");
    let (neon, here) = ("sslmode=require&channel_binding=require", "hostaddr=127.0.0.1");
    for (host, query, roots, problem) in [
        ("localhost", "sslmode=verify-full", &trusting, None),
        ("localhost", "sslmode=verify-full&sslrootcert=system", &trusting, None),
        ("localhost", "sslrootcert=system", &trusting, None),
        ("localhost", &own_file, &other, None),
        ("localhost", "sslmode=verify-full", &other, Some("certificate")),
        ("localhost", "sslrootcert=system", &other, Some("certificate")),
        ("127.0.0.1", "sslrootcert=system", &trusting, Some("not valid for name")),
        ("localhost", &require("system"), &other, Some("certificate")),
        ("localhost", &require(&trusting), &other, None),
        ("localhost", &require(&other), &other, Some("sslrootcert=FILE")),
        ("127.0.0.1", "sslmode=verify-ca", &trusting, Some("not valid for name")),
        ("localhost", neon, &trusting, None),
        ("localhost", neon, &other, Some("sslrootcert=FILE")),
        ("localhost", "sslmode=require", &other, None),
        ("db.example.test", here, &trusting, None),
        ("db.example.test", here, &other, Some("sslrootcert=FILE")),
        ("db.example.test", &format!("{here}&sslmode=require"), &other, Some("sslrootcert=FILE")),
        ("db.example.test", &format!("{here}&sslmode=no-verify"), &other, None),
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
