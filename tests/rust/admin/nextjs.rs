//! Registering a Next.js app: `client add --nextjs` and `dev --nextjs`.

use crate::support::*;

fn settings_in(text: &str) -> Variables {
    let entries = text.lines().filter_map(|line| line.split_once('='));
    entries.map(|(name, value)| (name.to_owned(), value.to_owned())).collect()
}

fn app_of(front: &Front, settings: &Variables) -> App {
    let (id, secret) = (&settings["AUTH_ANTEROOM_ID"], &settings["AUTH_ANTEROOM_SECRET"]);
    App { front: front.clone(), id: id.clone(), secret: Some(secret.clone()) }
}

#[tokio::test]
async fn add_prints_nothing_but_settings_that_sign_in_with_es256() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let mut cookie_secrets = Vec::new();
    for (id, given, home, auth_url) in [
        ("a", "https://App.example.test:443", "https://app.example.test", ""),
        ("b", "http://localhost:3001/", "http://localhost:3001", ""),
        ("c", "https://app.example.test/my/shop/", "https://app.example.test/my/shop", "/api/auth"),
    ] {
        let run = world.run(&["client", "add", id, "--nextjs", given]).await;
        let settings = settings_in(run.ok());
        assert_eq!((settings.len(), run.out.strip_prefix('\n').unwrap().lines().count()), (5, 5));
        assert_eq!(settings["AUTH_URL"], format!("{home}{auth_url}"));
        assert_eq!(settings["AUTH_ANTEROOM_ISSUER"], ISSUER);
        let cookie_secret = from_base64url(&settings["AUTH_SECRET"]);
        assert!(cookie_secret.len() == 32 && !cookie_secrets.contains(&cookie_secret));
        cookie_secrets.push(cookie_secret);

        let shown = world.run(&["client", "show", id, "--json"]).await.json();
        assert_eq!(shown["initiate_login_uri"], format!("{home}/api/auth/restart"));
        assert_eq!(shown["post_logout_redirect_uris"], json!([format!("{home}/")]));
        let (app, callback) =
            (app_of(&world.front, &settings), format!("{home}/api/auth/callback/anteroom"));
        let callback = [("redirect_uri", callback.as_str())];
        let code = browser.open(&app.authorize(&callback)).await.code();
        assert_eq!(
            jwt_part(&Tokens::of(&app.redeem(&code, &callback).await).id, 0)["alg"],
            "ES256"
        );
    }
}

#[tokio::test]
async fn other_flags_add_to_the_lists_and_override_the_rest_and_update_moves_the_app() {
    let world = World::new().await;
    let add = "client add shop --json --nextjs https://a.test --name Shop --id-token-alg RS256 \
               --post-logout-redirect-uri https://a.test/bye --initiate-login-uri https://a.test/in \
               --redirect-uri https://b.test/back https://a.test/api/auth/callback/anteroom";
    let made = world.run(&add.split(' ').collect::<Vec<_>>()).await.json();
    for (name, value) in [
        ("name", json!("Shop")),
        ("id_token_alg", json!("RS256")),
        ("initiate_login_uri", json!("https://a.test/in")),
        ("post_logout_redirect_uris", json!(["https://a.test/", "https://a.test/bye"])),
        (
            "redirect_uris",
            json!(["https://a.test/api/auth/callback/anteroom", "https://b.test/back"]),
        ),
    ] {
        assert_eq!(made[name], value);
    }
    assert_eq!(made["env"]["AUTH_ANTEROOM_SECRET"], made["client_secret"].as_str().unwrap());

    let update = ["client", "update", "shop", "--json", "--nextjs", "https://c.test"];
    let moved = world.run(&update).await.json();
    assert_eq!(moved["redirect_uris"], json!(["https://c.test/api/auth/callback/anteroom"]));
    assert_eq!(moved["initiate_login_uri"], "https://c.test/api/auth/restart");
    assert_eq!((&moved["name"], &moved["id_token_alg"]), (&made["name"], &made["id_token_alg"]));
}

#[tokio::test]
async fn an_address_that_could_not_work_registers_nothing() {
    let world = World::new().await;
    let long = format!("https://app.test/{}", "a".repeat(1000));
    for (given, problem) in [
        (["localhost:3000", "--json"], "like https://app.example.com"),
        (["app.test", "--json"], "like https://app.example.com"),
        (["http://app.test", "--json"], "must be https"),
        (["https://app.test/?a", "--json"], "no query"),
        (["https://app.test/#a", "--json"], "no query"),
        (["https://me@app.test", "--json"], "no query"),
        (["https://app.test/$HOME", "--json"], "letters, digits"),
        (["https://*.app.test", "--json"], "letters, digits"),
        (["https://app.test//a", "--json"], "no empty part"),
        ([&long, "--json"], "at most 1000"),
        (["https://app.test/a/api/auth/restart", "--json"], "own address, https://app.test/a\n"),
        (["https://app.test", "--public"], "neither --public"),
    ] {
        let run = world.run(&["client", "add", "shop", "--nextjs", given[0], given[1]]).await;
        assert_eq!(run.fails_with(problem).out, "");
    }
    world.run(&["client", "show", "shop"]).await.fails_with("client");
}

#[tokio::test]
async fn dev_follows_the_apps_address_and_its_commands_follow_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let anteroom = |line: &str| {
        command(folder.path(), &Variables::new(), &line.split(' ').collect::<Vec<_>>())
    };
    let (first, second) = ("http://localhost:3001", "http://localhost:4000/shop");
    for (id, home, other) in [("a", first, second), ("b", second, first)] {
        let port = free_port();
        let front = Front::new(&format!("http://localhost:{port}"));
        front.ports.lock().unwrap().push(port);
        let server =
            Process::spawn(anteroom(&format!("dev --listen 127.0.0.1:{port} --nextjs {home}")));
        let settings = settings_in(&server.prints("AUTH_ANTEROOM_ISSUER=").await);
        assert!(settings["AUTH_URL"].starts_with(home));

        let (app, browser) = (app_of(&front, &settings), Browser::new(&front));
        let back_to = |home| {
            app.authorize(&[("redirect_uri", &format!("{home}/api/auth/callback/anteroom"))])
        };
        browser.open(&back_to(home)).await.shows(200, "Sign in to Example app");
        browser.open(&back_to(other)).await.shows(400, "anteroom dev --nextjs APP_URL");

        let add =
            anteroom(&format!("--env-file .anteroom-dev/env client add {id} --nextjs {home}"));
        assert_eq!(settings_in(Run::of(add, "").await.ok())["AUTH_ANTEROOM_ISSUER"], front.issuer);
    }
    Run::of(anteroom("client list"), "").await.fails_with("add `--env-file .anteroom-dev/env`");
}
