//! A setting is what was meant, or the start fails with the cause.

use crate::support::*;

fn senders(mail: &Mail) -> Vec<String> {
    let parsed = mail_parser::MessageParser::new().parse(&mail.raw).unwrap();
    let all = parsed.from().unwrap().iter();
    all.map(|one| format!("{} <{}>", one.name().unwrap(), one.address().unwrap())).collect()
}

#[tokio::test]
async fn a_time_that_may_be_misread_or_is_absurd_is_refused() {
    let mut world = World::unstarted(&[("ISSUER", "http://127.0.0.1:1")]).await;
    let wrong = [
        ("ACCESS_TOKEN_LIFETIME", "15M", "M may be minutes or months"),
        ("LIMIT_WRONG_PASSWORDS", "5/30M", "M may be minutes or months"),
        ("LIMIT_WRONG_CODES", "5/2y", "expected a count and a time from 1s to 365d"),
        ("CODE_LIFETIME", "60m", "expected a time from 10s to 10m"),
        ("RESET_LINK_LIFETIME", "1month", "expected a time from 5m to 24h"),
        ("HISTORY_RETENTION", "3m", "expected a time from 1d to 3650d, where m is minutes"),
        ("KEY_ROTATION", "6m", "expected a time from 1d"),
        ("SESSION_MAX_LIFETIME", "30", "expected a time with its unit"),
    ];
    wrong.iter().for_each(|(name, value, _)| world.set(name, value));
    let (serve, doctor) = (world.run(&["serve"]).await, world.run(&["doctor"]).await);
    for (name, _, cause) in wrong {
        let line = format!("ANTEROOM_{name}: {cause}");
        serve.fails_with(&line);
        assert!(!doctor.succeeded && doctor.out.contains(&line), "{doctor:?}");
    }

    let world = World::with(&[("ACCESS_TOKEN_LIFETIME", "2H"), ("FACTOR_WAIT", "3m")]).await;
    let access = claims(&world.ada().await.2.access);
    assert_eq!(access["exp"].as_u64().unwrap() - access["iat"].as_u64().unwrap(), 120 * MINUTE);
    assert!(world.doctor().await.contains("a recovery waits less than a day"));
    let rotate = ["client", "rotate-secret", "bank", "--overlap", "5M"];
    world.run(&rotate).await.fails_with("M may be minutes or months");
}

#[tokio::test]
async fn a_value_that_would_be_cut_or_dropped_stops_the_start_with_its_line() {
    let world = World::unstarted(&[]).await;
    let client = "[clients.shop]\nredirect_uris = ['https://shop.test/in']\nsecret_env = 'SHOP'";
    world.file("clients.toml", client);
    let (clients, long) = ("ANTEROOM_CLIENTS_FILE=clients.toml", "hunter2".repeat(5));
    for (lines, cause) in [
        ("ANTEROOM_SIGNUP=${SIGNUP:-closed}", "ANTEROOM_SIGNUP: .env, line 1: a default"),
        (
            "export ANTEROOM_SIGNUP=\"${SIGNUP}\"",
            "line 1: it refers to a ${NAME} that has no value",
        ),
        ("MODE=clo$ed\nANTEROOM_SIGNUP=${MODE}", "line 2: it refers to"),
        ("A=Ada's\nANTEROOM_SIGNUP=closed\nB=Bob's", "line 2: a quote on this or an earlier"),
        ("MODE=\nANTEROOM_SIGNUP=${MODE}", "line 2: it refers to"),
        ("FIRM=Ada King\nANTEROOM_PRODUCT_NAME=${FIRM}", "line 2: it refers to"),
        ("ANTEROOM_SIGNUP=closed\nANTEROOM_SIGNUP=", "line 2: it is empty here"),
        ("ANTEROOM_SIGNUP=open\nANTEROOM_SIGNUP=\"closed", "line 2: a quote on this"),
        ("APP=shopANTEROOM_SIGNUP=closed", "line 1: a second setting begins"),
        ("set ANTEROOM_SIGNUP=closed", "line 1: expected NAME=value"),
        ("ANTEROOM_SIGNUP: closed", "line 1: expected NAME=value"),
        ("ANTEROOM_ACCENT_COLOR=#2f8b58", "line 1: put single quotes around a value that has a #"),
        ("ANTEROOM_ACCENT_COLOR = #ff8b58", "a value that has a #"),
        ("ANTEROOM_PRODUCT_NAME=Bank #1", "a value that has a #"),
        ("ANTEROOM_PRODUCT_NAME=a\"hunter2\"b", "a value that has a \\ or a quote"),
        ("ANTEROOM_LOGO_FILE=logos\\new.png", "a value that has a \\ or a quote"),
        (&format!("{clients}\nSHOP={long}$tail"), "line 2: put single quotes"),
        (&format!("{clients}\nSHOP=\"{long}$tail\""), "line 2: put single quotes"),
        (&format!("{clients}\nSHOP=\"{long} #$tail end\""), "line 2: put single quotes"),
    ] {
        world.file(".env", lines);
        assert!(!world.run(&["client", "list"]).await.fails_with(cause).err.contains("hunter2"));
    }
}

#[tokio::test]
async fn references_comments_and_another_programs_variables_are_read_as_meant() {
    let mut world = World::unstarted(&[]).await;
    world.variables.insert("FIRM".into(), "Ada".into());
    world.variables.remove("ANTEROOM_MAIL_FROM");
    let lines = [
        "# ANTEROOM_SIGNUP=${NONE}",
        "APP_PASSWORD=a$b#c",
        "APP_NAME=My App",
        "ANTEROOM_MAIL_FROM=Acme, Inc. <id@example.test> # as Compose takes it",
        "MODE=closed # or open",
        "ANTEROOM_SIGNUP=${MODE} #for now",
        "ANTEROOM_PRODUCT_NAME=\"${FIRM} #1 \\$\"",
        "ANTEROOM_ACCENT_COLOR='#2f8b58'",
        "ANTEROOM_LOGO_FILE= # none yet",
        "ANTEROOM_ISSUER=${OVERRIDDEN:-by the environment}",
    ];
    world.file(".env", lines.join("\n"));
    world.spawn().await;
    let page = world.browser().open("/login").await;
    assert!(page.body.contains("Ada #1 $") && !page.body.contains("Create an account"));
    world.run(&["user", "invite", ADA]).await.ok();
    assert_eq!(senders(&world.mail.take(ADA, "").await), ["Acme, Inc. <id@example.test>"]);
}

#[tokio::test]
async fn a_placeholder_that_nothing_filled_in_is_never_taken_for_the_value() {
    for (name, value) in [
        ("SECRET", "${THE_SECRET_THAT_THE_PLATFORM_KEEPS_FOR_US}"),
        ("PRODUCT_NAME", "$PRODUCT"),
        ("PRODUCT_NAME", "%PRODUCT%"),
        ("PRODUCT_NAME", "{{ product }}"),
        ("SMTP_URL", "smtp://user:$(SMTP_PASSWORD)@127.0.0.1"),
    ] {
        let run = World::unstarted(&[(name, value)]).await.run(&["client", "list"]).await;
        run.fails_with(&format!("ANTEROOM_{name}: it holds a placeholder"));
    }
    for (name, lines) in [
        ("CLIENTS_FILE", "[clients.shop] # ${A}\nredirect_uris = ['https://shop.test/${PATH}']"),
        ("PROVIDERS_FILE", "[providers.hub]\nclient_id = \"${ID}\"\nkind = 'github'"),
    ] {
        let world = World::unstarted(&[(name, "a.toml")]).await;
        world.file("a.toml", lines);
        world.run(&["serve"]).await.fails_with("a.toml, line 2: a placeholder");
    }
}

#[tokio::test]
async fn a_name_that_is_almost_ours_stops_the_start_and_other_programs_names_do_not() {
    let mut world = World::unstarted(&[]).await;
    for name in [
        "ANTEROOM_PORT",
        "ANTEROOM_SERVICE_HOST",
        "ANTEROOM_METRICS_PORT",
        "ANTEROOM_TAG",
        "ANTEROOM_ADMIN_KEY",
        "ANTEROOM_CLIENT_ID",
        "ANTEROOM_WEBHOOK_SECRET",
        "AUTH_ANTEROOM_ISSUER",
        "SIGNUP",
    ] {
        world.variables.insert(name.into(), "x".into());
    }
    world.run(&["client", "list"]).await.ok();

    let near = [
        ("ANTEROOM_SIGN_UP", "SIGNUP"),
        ("anteroom_signup", "SIGNUP"),
        ("ANTERROM_SIGNUP", "SIGNUP"),
        ("ANTEROOM_DISABLE_SIGNUP", "SIGNUP"),
        ("ANTEROOM_TRUSTED_PROXY", "TRUSTED_PROXIES"),
        ("ANTEROOM_ACCESS_TOKEN_TTL", "ACCESS_TOKEN_LIFETIME"),
        ("ANTEROOM_CLIENTS", "CLIENTS_FILE"),
        ("ANTEROOM_LOG_LEVEL", "LOG"),
        ("ANTEROOM_DB_URL", "DATABASE_URL"),
        ("ANTEROOM_DATABASE", "DATABASE_URL"),
        ("ANTEROOM_POSTGRES_URL", "DATABASE_URL"),
    ];
    world.variables.remove("ANTEROOM_DATABASE_URL");
    world.variables.extend(near.map(|(name, _)| (name.to_owned(), "x".to_owned())));
    let run = world.run(&["serve"]).await;
    for (name, meant) in near {
        run.fails_with(&format!("{name:?} is not a setting; rename it to ANTEROOM_{meant},"));
    }
}

#[tokio::test]
async fn a_senders_name_arrives_as_it_was_typed() {
    for name in ["Example, Inc.", "Bär & Söhne, Köln", "Example (EU): Accounts"] {
        let world = World::with(&[("MAIL_FROM", &format!("{name} <id@example.test>"))]).await;
        world.browser().fill("/signup", "Continue", &[("email", ADA)]).await;
        let mail = world.mail.take(ADA, "Confirm").await;
        assert_eq!(senders(&mail), [format!("{name} <id@example.test>")]);
    }
    let world = World::unstarted(&[("MAIL_FROM", "a@example.test, B <b@example.test>")]).await;
    world.run(&["serve"]).await.fails_with("expected one address");
}

#[tokio::test]
async fn no_parameter_of_the_databases_address_is_ignored() {
    let mut world = World::unstarted(&[]).await;
    for (url, cause) in [
        ("postgres://u@127.0.0.1:1/a?schema=auth", "the parameter schema would have no effect"),
        ("postgres://u@127.0.0.1:1/a?ssl=true", "write sslmode=verify-full in place of ssl"),
        ("postgres://u@127.0.0.1:1/a?target_session_attrs=standby", "target_session_attrs would"),
        ("postgres://u@127.0.0.1:1/a?sslmode=verify", "sslmode must be"),
        ("postgres://u@127.0.0.1:1/a?sslmode=disable&channel_binding=require", "remove one"),
        ("postgres://u@127.0.0.1:1/a?sslrootcert=none.pem", "cannot read sslrootcert"),
        ("postgres://u:1?hunter=2@127.0.0.1:1/a", "in a password write"),
        ("postgres://u:1#hunter2@127.0.0.1:1/a", "in a password write"),
        ("sqlite://~/a.db", "write the whole path"),
        ("sqlite://a.db?mode=ro", "the parameter mode would have no effect"),
    ] {
        world.set("DATABASE_URL", url);
        assert!(!world.run(&["client", "list"]).await.fails_with(cause).err.contains("hunter"));
    }
    world.set("DATABASE_URL", "sqlite://a.db?mode=rwc");
    world.run(&["client", "list"]).await.ok();
}
