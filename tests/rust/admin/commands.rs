//! The command line, run as the real binary.

use std::os::unix::fs::PermissionsExt;

use crate::support::*;

fn mode(path: impl AsRef<std::path::Path>) -> u32 {
    std::fs::metadata(path).unwrap().permissions().mode() & 0o777
}

fn dev(folder: &tempfile::TempDir, listen: &str) -> std::process::Command {
    command(folder.path(), &Variables::new(), &["dev", "--listen", listen])
}

#[tokio::test]
async fn dev_needs_no_settings_signs_in_and_keeps_its_secrets_across_restarts() {
    let (folder, port) = (tempfile::tempdir().unwrap(), free_port());
    let front = Front::new(&format!("http://localhost:{port}"));
    front.ports.lock().unwrap().push(port);
    let browser = Browser::new(&front);
    let server = Process::spawn(dev(&folder, &format!("127.0.0.1:{port}")));
    let printed = server.prints(&format!("AUTH_ANTEROOM_ISSUER={}\n\n", front.issuer)).await;
    let kept = folder.path().join(".anteroom-dev");
    assert_eq!(
        [mode(&kept), mode(kept.join("env")), mode(kept.join("anteroom.db"))],
        [0o700, 0o600, 0o600]
    );
    assert_eq!(std::fs::read_to_string(kept.join(".gitignore")).unwrap(), "*\n");

    let sign_in = browser.open(&browser.open("/dev").await.link("Sign in")).await;
    browser.fill(&sign_in.link("Create an account"), "Continue", &[("email", ADA)]).await;
    let inbox = eventually("the mail", async || {
        Some(browser.open("/dev/mail").await).filter(|page| page.body.contains(ADA))
    })
    .await;
    browser
        .skip_offer(browser.set_up_account(&inbox.link("Open the link")).await)
        .await
        .shows(200, "It works")
        .shows(200, ADA);
    assert_eq!(
        browser.clone().with_header("host", "evil.test").open("/dev/mail").await.status,
        403
    );

    let keys = front.get("/oauth/jwks").await.body;
    drop(server);
    let server = Process::spawn(dev(&folder, &format!("127.0.0.1:{port}")));
    server.prints(&printed).await;
    assert_eq!(front.get("/oauth/jwks").await.body, keys);
    let value =
        |name: &str| printed.lines().find_map(|line| line.strip_prefix(name)).map(str::to_owned);
    let app = App {
        front,
        id: value("AUTH_ANTEROOM_ID=").unwrap(),
        secret: value("AUTH_ANTEROOM_SECRET="),
    };
    let callback = [("redirect_uri", "http://localhost:3000/api/auth/callback/anteroom")];
    app.redeem(&browser.open(&app.authorize(&callback)).await.code(), &callback).await.ok();
}

#[tokio::test]
async fn dev_refuses_a_non_loopback_address_and_serve_has_no_dev_pages() {
    let folder = tempfile::tempdir().unwrap();
    Run::of(dev(&folder, "0.0.0.0:0"), "").await.fails_with("loopback");
    let mut public = dev(&folder, "127.0.0.1:0");
    public.env("ANTEROOM_ISSUER", ISSUER);
    Run::of(public, "").await.fails_with("loopback");
    let world = World::spawned(&[]).await;
    for page in ["/dev", "/dev/mail", "/metrics"] {
        assert_eq!(world.front.get(page).await.status, 404);
    }
}

#[tokio::test]
async fn dev_announces_the_address_that_answers() {
    let (folder, listen) = (tempfile::tempdir().unwrap(), format!("127.0.0.2:{}", free_port()));
    let server = Process::spawn(dev(&folder, &listen));
    server.prints(&format!("Try it:     http://{listen}/dev\n")).await;
    let client = reqwest::Client::builder().no_proxy().build().unwrap();
    assert_eq!(Reply::to(client.get(format!("http://{listen}/dev"))).await.status, 200);
}

#[tokio::test]
async fn the_kinds_of_event_are_listed_on_request() {
    let world = World::unstarted(&[]).await;
    let unset = command(world.folder.path(), &Variables::new(), &["events", "--kind", "help"]);
    assert!(Run::of(unset, "").await.ok().contains("user.deleted"));
    world.run(&["events", "--kind", "user.gone"]).await.fails_with("--kind help lists them");
}

#[tokio::test]
async fn serve_names_every_problem_at_once() {
    let mut world =
        World::unstarted(&[("SECRET", ""), ("ISSUER", ""), ("SMTP_URL", ""), ("MAIL_FROM", "")])
            .await;
    let run = world.run(&["serve"]).await;
    for name in ["SECRET", "ISSUER", "SMTP_URL", "MAIL_FROM"] {
        run.fails_with(&format!("ANTEROOM_{name} is not set"));
    }
    let wrong = [
        ("SECRET", "hunter2"),
        ("ISSUER", "http://id.example.test"),
        ("SMTP_URL", "smtp://u:hunter2/x@h"),
        ("MAIL_FROM", "x"),
        ("LISTEN", "x"),
        ("SIGNUP", "x"),
        ("TRUSTED_PROXIES", "x"),
        ("LIMIT_RESET_PER_IP", "5"),
        ("CODE_LIFETIME", "60"),
        ("FACTOR_WAIT", "0s"),
        ("ADDRESS_WAIT", "soon"),
        ("ACCENT_COLOR", "red;}"),
        ("ARGON2_MEMORY_KIB", "8"),
        ("DATABASE_URL", "mysql://u:hunter2@h"),
        ("LOGO_FILE", "none.png"),
    ];
    wrong.iter().for_each(|(name, value)| world.set(name, value));
    let run = world.run(&["serve"]).await;
    for (name, _) in wrong {
        assert!(!run.fails_with(&format!("ANTEROOM_{name}: ")).err.contains("hunter2"));
    }
    for issuer in [
        "https://id.example.test/auth",
        "https://id.example.test?x",
        "https://u@id.example.test",
        "id.example.test",
    ] {
        world.set("ISSUER", issuer);
        world.run(&["serve"]).await.fails_with("ANTEROOM_ISSUER: ");
    }
}

#[tokio::test]
async fn a_secret_that_does_not_open_the_database_is_named_with_the_rest() {
    let mut world = World::new().await;
    world.set("SECRET", &"another ".repeat(5));
    world.run(&["serve"]).await.fails_with("does not open this database");
    world.run(&["user", "list"]).await.fails_with("does not open this database");
    world.set("MAIL_FROM", "");
    world
        .run(&["serve"])
        .await
        .fails_with("does not open this database")
        .fails_with("ANTEROOM_MAIL_FROM");
}

#[tokio::test]
async fn init_writes_a_private_env_that_the_other_commands_use_and_never_overwrites_it() {
    let world = World::unstarted(&[("SECRET", ""), ("ISSUER", "")]).await;
    world.run(&["init"]).await.ok();
    let path = world.folder.path().join(".env");
    let written = std::fs::read_to_string(&path).unwrap();
    assert_eq!(mode(&path), 0o600);
    world.run(&["init"]).await.fails_with("exists already");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), written);
    world.run(&["user", "add", ADA]).await.ok();

    world.file(".env", format!("\u{feff}{}", written.replace('\n', "\r\n")));
    assert!(world.run(&["user", "list"]).await.ok().contains(ADA));
    world.file(".env", format!("ANTEROOM_SECRET={SECRET}$tail").replace(' ', "-"));
    world.run(&["user", "list"]).await.fails_with("line 1: put single quotes");
    world.file(".env", "A=1\nANTEROOM_SECRET=hunter2 'x\n");
    assert!(!world.run(&["user", "list"]).await.fails_with("line 2").err.contains("hunter2"));
}

#[tokio::test]
async fn a_secret_can_come_from_a_file() {
    let mut world = World::new().await;
    world.set("SECRET_FILE", &world.file("secret", format!("{SECRET}\n")));
    world.run(&["user", "list"]).await.fails_with("keep one");
    world.set("SECRET", "");
    world.run(&["user", "list"]).await.ok();
}

#[tokio::test]
async fn a_running_server_sees_what_the_commands_do_at_once() {
    let world = World::new().await;
    let added = world
        .run(&[
            "client",
            "add",
            "web",
            "--redirect-uri",
            REDIRECT,
            "--id-token-alg",
            "ES256",
            "--refresh-grace",
            "0",
        ])
        .await;
    let secret = added.ok().strip_prefix("client_id: web\nclient_secret: ").unwrap().trim();
    let app = App { front: world.front.clone(), id: "web".into(), secret: Some(secret.into()) };
    let add =
        ["user", "add", ADA, "--name", "Ada", "--role", "teller", "--password-stdin", "--json"];
    let user = world.run_with_input(&add, &format!("{PASSWORD}\r\n")).await.json();
    let tokens = app.sign_in(&world.browser(), ADA, &[]).await;
    assert!(claims(&tokens.id)["sub"] == user["id"] && jwt_part(&tokens.id, 0)["alg"] == "ES256");
    world.run_with_input(&add, PASSWORD).await.fails_with("already belongs");

    world.run(&["user", "set-roles", ADA, "a", "b"]).await.ok();
    assert_eq!(app.introspect(&tokens.access).await["roles"], json!(["a", "b"]));
    assert_eq!(
        world.run(&["user", "show", ADA, "--json"]).await.json()["factors"],
        json!(["password"])
    );
    assert!(world.run(&["user", "list"]).await.ok().starts_with("ID  "));
    world.run(&["user", "send-reset", ADA]).await.ok();
    world.mail.take(ADA, "Reset your").await;
    world.run(&["user", "disable", user["id"].as_str().unwrap()]).await.ok();
    app.assert_ended(&tokens).await;
    assert_eq!(
        world.run(&["events", "--user", ADA, "--json"]).await.json()[0]["operator"],
        "command line"
    );
    world.run(&["user", "remove", BOB]).await.fails_with("no such user");

    world.run(&["client", "rotate-secret", "web", "--overlap", "0s"]).await.ok();
    app.refresh("x").await.is_refused(401, "invalid_client");
    world.run(&["client", "remove", "web"]).await.ok();
    assert_eq!(world.browser().open(&app.authorize(&[])).await.status, 400);
    world.run(&["admin-key", "remove", "tests"]).await.ok();
    assert_eq!(world.admin("GET /users", Value::Null).await.status, 401);
}

#[tokio::test]
async fn every_client_setting_is_the_same_by_flag_by_file_and_by_api() {
    let mut world = World::new().await;
    let jwks = json!({ "keys": [Signer::p256("k").jwk()] });
    world.file("keys.json", jwks.to_string());
    let settings = json!({
        "name": "All", "redirect_uris": [REDIRECT], "post_logout_redirect_uris": [AFTER_LOGOUT], "initiate_login_uri": RESTART,
        "backchannel_logout_uri": "https://app.example.test/out", "id_token_alg": "ES256", "refresh_grace": 7, "require_pkce": false,
        "require_par": true, "third_party": true, "min_acr": "mfa", "api_scopes": ["a"], "machine_scopes": ["m"], "public": false,
        "resources": ["urn:r"], "serves_resources": ["urn:s"], "allowed_origins": ["https://o.test"],
        "access_token_alg": "RS256", "omit_empty_roles": true, "device_grant": true, "require_dpop": true, "fapi2": false,
    });
    let mut arguments =
        vec!["client".to_owned(), "add".into(), "flags".into(), "--jwks-file=keys.json".into()];
    for (name, value) in settings.as_object().unwrap() {
        let (flag, value) = value
            .get(0)
            .map_or((name.as_str(), value), |first| (name.trim_end_matches('s'), first));
        arguments.push(format!(
            "--{}={}",
            flag.replace('_', "-"),
            value.as_str().map_or(value.to_string(), str::to_owned)
        ));
    }
    world.run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()).await.ok();
    let table =
        toml::to_string(&merge(settings.clone(), &json!({ "jwks_file": "keys.json" }))).unwrap();
    world
        .restart_with(&[(
            "CLIENTS_FILE",
            &world.file("clients.toml", format!("[clients.file]\n{table}")),
        )])
        .await;
    let expected = merge(settings, &json!({ "jwks": jwks }));
    world.add_client("api", expected.clone()).await;
    for id in ["flags", "file", "api"] {
        assert_eq!(
            merge(
                world.order(&format!("GET /clients/{id}")).await,
                &json!({ "id": null, "created_at": null })
            ),
            expected
        );
    }
    let updated = world
        .run(&["client", "update", "flags", "--name", "", "--api-scope", "b", "--json"])
        .await
        .json();
    assert!(
        updated.get("name").is_none()
            && updated["api_scopes"] == json!(["b"])
            && updated["refresh_grace"] == 7
    );
}

#[tokio::test]
async fn the_clients_file_is_applied_at_start_with_secrets_from_elsewhere() {
    let mut world = World::new().await;
    world.add_user(ADA).await;
    let (first, second) = ("first+secret/".repeat(3), "second-secret".repeat(3));
    world.file("old.secret", format!("{second}\n"));
    world.variables.insert("WEB_SECRET".into(), first.clone());
    let declare = |world: &World, lines: &str| {
        world.file(
            "clients.toml",
            format!("[clients.web]\nredirect_uris = [\"{REDIRECT}\"]\n{lines}"),
        )
    };
    let file =
        declare(&world, "secret_env = \"WEB_SECRET\"\nprevious_secret_file = \"old.secret\"");
    for _ in 0..2 {
        world.restart_with(&[("CLIENTS_FILE", &file)]).await;
    }
    for secret in [encode(&[("", &first)])[1..].to_owned(), second] {
        App { front: world.front.clone(), id: "web".into(), secret: Some(secret) }
            .sign_in(&world.browser(), ADA, &[])
            .await;
    }
    assert_eq!(world.database.count("events WHERE operator = 'clients file'").await, 1);
    world.run(&["client", "rotate-secret", "web"]).await.fails_with("declared in the clients file");
    for (lines, problem) in [
        ("", "needs secret_env"),
        ("secret = \"x\"", "does not belong"),
        ("secret_env = \"NONE\"", "the variable that secret_env names is not set"),
        ("refresh_grace = \"12\"", "refresh_grace: invalid type: string \"12\", expected u64"),
        ("pubic = true", "unknown field"),
        ("[", "line 3"),
    ] {
        declare(&world, lines);
        world.run(&["serve"]).await.fails_with(problem);
    }
}
