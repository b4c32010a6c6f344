//! Fitting the machine, and telling its operator the truth.

use std::process::{Command, Stdio};

use tokio::{io::AsyncReadExt, net::TcpStream};

use crate::support::*;

#[cfg(target_os = "linux")]
#[tokio::test]
async fn the_limit_on_open_files_is_raised_and_the_connections_fit_into_it() {
    let world = World::unstarted(&[("READ_TIMEOUT", "5m")]).await;
    let serve = async |limits: &str| {
        let (mut serve, port) = (Command::new("prlimit"), free_port());
        serve.args([&format!("--nofile={limits}"), env!("CARGO_BIN_EXE_anteroom"), "serve"]);
        serve.current_dir(world.folder.path()).envs(&world.variables);
        serve.env("ANTEROOM_LISTEN", format!("127.0.0.1:{port}"));
        serve.stdout(Stdio::piped()).stderr(Stdio::piped());
        let process = Process::spawn(serve);
        (process.prints("listening").await, process, port)
    };
    let (log, process, _) = serve("1024:4096").await;
    let limits = std::fs::read_to_string(format!("/proc/{}/limits", process.id())).unwrap();
    let files = limits.lines().find(|line| line.starts_with("Max open files")).unwrap();
    assert!(files.matches("4096").count() == 2 && !log.contains("lowered"), "{files} {log}");

    let (log, process, port) = serve("100:300").await;
    assert!(log.contains("lowered from 2048 to 34"), "{log}");
    let mut held = Vec::new();
    for _ in 0..35 {
        held.push(TcpStream::connect(("127.0.0.1", port)).await.unwrap());
    }
    let mut status = [0; 12];
    held[34].read_exact(&mut status).await.unwrap();
    assert_eq!(&status, b"HTTP/1.1 503");
    assert!(!process.output().contains("cannot accept"));
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn the_metrics_say_that_the_database_is_down_without_waiting_for_it() {
    let (cluster, port) = (Cluster::new(), free_port());
    let switch = Switch::to(cluster.port).await;
    let url = Database::at(switch.port, "postgres").url;
    let settings = [("DATABASE_URL", &*url), ("METRICS_LISTEN", &format!("127.0.0.1:{port}"))];
    let (world, metrics) = (World::spawned(&settings).await, Front::new(ISSUER));
    metrics.ports.lock().unwrap().push(port);
    assert!(metrics.get("/metrics").await.body.contains("anteroom_database_up 1"));
    switch.black_out();
    tokio::select! {
        reply = metrics.get("/metrics") => assert!(reply.body.contains("anteroom_database_up 0")),
        _ = world.front.get("/readyz") => panic!("a request that waits for the database was first"),
    }
}

#[tokio::test]
async fn the_doctor_warns_when_all_users_come_from_one_address() {
    let world = World::with(&[("TRUSTED_PROXIES", "127.0.0.1")]).await;
    for n in 1..=6 {
        let (email, ip) =
            (format!("u{n}@example.com"), if n < 6 { "203.0.113.7" } else { "203.0.113.8" });
        world.add_user(&email).await;
        world.browser().with_header("x-forwarded-for", ip).try_password(&email, PASSWORD).await;
        assert_eq!(world.doctor().await.contains("all came from 203.0.113.7"), n == 5, "{n}");
    }
}

#[tokio::test]
async fn the_port_is_the_hosts_unless_the_address_names_one() {
    let mut world = World::unstarted(&[]).await;
    for (listen, issuer, interface) in [
        ("", ISSUER, "0.0.0.0"),
        ("", "http://localhost", "127.0.0.1"),
        ("127.0.0.2", ISSUER, "127.0.0.2"),
    ] {
        let port = free_port().to_string();
        world.set("LISTEN", listen);
        world.set("ISSUER", issuer);
        let mut serve = command(world.folder.path(), &world.variables, &["serve"]);
        serve.env("PORT", &port);
        assert!(
            Process::spawn(serve)
                .prints("listening")
                .await
                .contains(&format!("{interface}:{port}"))
        );
    }
    world.variables.insert("PORT".to_owned(), "not a port".to_owned());
    world.run(&["serve"]).await.fails_with("PORT: expected a number");
    world.set("LISTEN", &format!("127.0.0.1:{}", free_port()));
    world.spawn().await;
}

#[tokio::test]
async fn a_hosts_header_names_the_caller_and_doctor_notices_when_it_is_missing() {
    let mut world = World::new().await;
    let ada = world.add_user(ADA).await;
    let sign_in = async |world: &World| {
        let browser = world.browser().with_header("fly-client-ip", "198.51.100.7");
        browser.with_header("x-forwarded-for", "192.0.2.1").try_password(ADA, PASSWORD).await;
        world.order(&format!("GET /events?kind=session.signed_in&user_id={ada}")).await["items"][0]
            ["ip"]
            .take()
    };
    assert_eq!(sign_in(&world).await, "127.0.0.1");
    let warning = "private address 127.0.0.1, so all users share its rate limits, such as 5 resets";
    let admin = world.operator("admin").await;
    admin.open("").await.shows(200, warning);

    world.restart_with(&[("CLIENT_IP_HEADER", "Fly-Client-IP")]).await;
    assert_eq!(sign_in(&world).await, "198.51.100.7");
    let overview = admin.open("").await.text();
    assert!(!overview.contains(warning) && !overview.contains("no proxy is trusted"));
    world.set("CLIENT_IP_HEADER", "X-Forwarded-For");
    world.run(&["serve"]).await.fails_with("a caller can begin that header");
}
