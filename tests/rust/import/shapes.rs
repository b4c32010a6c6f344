//! Telling systems apart, and exports of several files or tables.

use super::{exports::*, *};

#[tokio::test]
async fn from_overrides_the_shape() {
    let world = World::unstarted(&[]).await;
    run(&world, "laravel.csv", &["--from", "plain"])
        .await
        .fails_with("\"deleted_at\": empty (4), a past date (1)");
    let few_columns =
        format!("id,email,encrypted_password,banned_until\n1,{ADA},{HORSE},infinity\n");
    import(&world, &few_columns, &[]).await.fails_with("name it with --password-field");
    let summary =
        import(&world, &few_columns, &["--from", "Supabase", ASSUMED, "--json"]).await.json();
    assert_eq!([&summary["disabled"], &summary["without_password"]], [1, 0]);
}

#[tokio::test]
async fn files_that_do_not_make_one_whole_export_are_refused() {
    let world = World::unstarted(&[]).await;
    let factors = |rows: &str| {
        world.file("factors.csv", format!("user_id,factor_type,status,secret\n{rows}"))
    };
    for (files, refusal) in [
        ("laravel.csv clerk.csv", "import them one after the other"),
        ("supabase-factors.csv", "the table of users is missing"),
        (
            "laravel.csv laravel.csv",
            "laravel.csv, line 2: the address plain@laravel.example.test is also on",
        ),
    ] {
        run(&world, files, &[]).await.fails_with(refusal);
    }
    for (rows, refusal) in [
        ("7,totp,verified,x\n", "no row of the other tables belongs to any of the users"),
        ("7,totp,verified,x\n8,totp\n", "factors.csv, line 3: the row has 2 cells"),
        ("8,totp\n", "factors.csv, line 2: the row has 2 cells"),
        ("1.23E+17,totp,verified,x\n", "a spreadsheet has reformatted"),
        (",totp,verified,x\n", "does not name its user"),
    ] {
        run(&world, "supabase-users.csv", &[&factors(rows), "--skip-invalid"])
            .await
            .fails_with(refusal);
    }
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn no_model_of_a_django_dump_is_passed_over_in_silence() {
    let world = World::unstarted(&[]).await;
    let user = |pk: u32, email: &str| json!({ "model": "auth.user", "pk": pk, "fields": { "email": email, "password": "!", "last_login": null } });
    let dump = |model: &str, fields: Value| {
        json!([user(1, ADA), user(2, BOB), { "model": model, "pk": 2, "fields": fields }])
            .to_string()
    };
    for (model, fields, says) in [
        (
            "trench.mfamethod",
            json!({ "user": 1, "is_active": true }),
            "ada@example.com has a second factor",
        ),
        ("mfa.user_keys", json!({ "username": "ada" }), "does not name its user by id"),
        (
            "shop.profile",
            json!({ "owner": 1, "is_banned": true }),
            "\"profile.is_banned\": empty (1), \"true\" (1)",
        ),
        ("shop.profile", json!({ "is_banned": true }), "\"profile.is_banned\": empty (1)"),
        ("shop.sperre", json!({ "user": 1 }), "--ignore-field=sperre.user"),
        ("shop.order", json!({ "buyer": 1 }), "--ignore-field=shop.order"),
    ] {
        let run = import(&world, dump(model, fields), &["--dry-run"]).await;
        assert!(run.err.contains(says), "{model}: {run:?}");
    }
    let on_one_line = json!([user(1, ADA), user(7, "")]).to_string();
    import(&world, on_one_line, &[]).await.fails_with("the row has no address (id \"7\")");
}

#[tokio::test]
async fn an_empty_or_missing_table_is_named_and_an_apps_own_fields_make_no_system() {
    let world = World::unstarted(&[]).await;
    let empty = world.file("mfa_factors.json", "");
    let run =
        run(&world, "supabase-users.csv supabase-identities.csv", &[&empty, "--dry-run"]).await;
    assert!(!run.fails_with("auth.mfa_factors").err.contains("auth.identities"));
    for own in [json!({ "tenant": "acme", "connection": "local" }), json!({ "localId": 7 })] {
        let user = merge(json!({ "_id": ID, "email": ADA, "passwordHash": HORSE }), &own);
        assert_eq!(
            import(
                &world,
                user.to_string(),
                &["--dry-run", "--json", "--ignore-field=tenant,connection,localId"]
            )
            .await
            .json()["system"],
            "plain"
        );
    }
}
