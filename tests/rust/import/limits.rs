//! Rows and files that are very large.

use super::*;

#[tokio::test]
async fn a_row_past_the_limit_is_refused_with_the_line_where_it_began() {
    let world = World::unstarted(&[]).await;
    let good = "{\"email\":\"a@x.test\"}";
    for (start, filler, refusal) in [
        (
            "email,name\na@x.test,A\n\nb@x.test,\"B\n",
            "c@x.test,C\n",
            "line 4: the row that starts here is larger than 4 MiB",
        ),
        ("email,name\n", "é", "line 2: the row that starts here is larger than 4 MiB"),
        ("email,name\n", ",", "line 2: the row that starts here is larger than 4 MiB"),
        ("", "x", "--email-field"),
        (
            &format!("{good}\n{{\"email\":\""),
            "x",
            "line 2: the row that starts here is larger than 16 MiB",
        ),
        (
            &format!("{{\"users\":[\n{good},\n{{\"a\":\""),
            "x",
            "line 3: the row that starts here is larger than 16 MiB",
        ),
    ] {
        let file = start.to_owned() + &filler.repeat((17 << 20) / filler.len());
        import(&world, file, &["--skip-invalid"]).await.fails_with(refusal);
    }
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn a_row_of_too_many_values_is_refused_before_it_is_parsed() {
    let world = World::unstarted(&[]).await;
    for (objects, is_read) in [(49_000, true), (51_000, false)] {
        let list = json!(vec![json!({ "a": 0 }); objects]);
        for file in [
            format!("\n{}", json!({ "email": ADA, "bio": list })),
            format!("\n{}", json!({ "email": ADA, "bio": list.to_string() })),
            format!("email,bio\n{ADA},\"{}\"", list.to_string().replace('"', "\"\"")),
        ] {
            let run = import(&world, file, &["--dry-run"]).await;
            let refusal = "line 2: the row that starts here has more than 100000 values";
            assert_eq!([run.succeeded, !run.err.contains(refusal)], [is_read; 2], "{run:?}");
        }
    }
}

#[tokio::test]
async fn a_list_of_users_inside_an_object_is_read_row_by_row_however_long() {
    let world = World::unstarted(&[]).await;
    let user = |n| json!({ "email": format!("u{n}@x.test"), "bio": "]}".repeat(1 << 19) });
    let users: Vec<_> = (0..18).map(|n| user(n).to_string()).collect();
    let file = format!(
        "{{\"note\":\"\\\"[\",\"orders\":[{{\"email\":\"buyer@x.test\"}}],\"users\":[{},\n{{\"email\":7}}],\"meta\":{{\"a\":[{{}}]}}}}",
        users.join(",\n")
    );
    let flags = ["--skip-invalid", "--ignore-field=orders", "--json"];
    let summary = import(&world, &file, &flags).await.json();
    assert_eq!(
        [&summary["imported"], &summary["invalid"], &summary["problems"][0]["line"]],
        [18, 1, 19]
    );
    for (file, refusal) in [
        ("{\"users\":[{\"email\":\"a@x.test\"},", "cut short"),
        (
            "{\"users\":[{\"email\":\"a@x.test\"}},{\"email\":\"b@x.test\"}]}",
            "the JSON is broken: expected `,` or `]` at line 1",
        ),
    ] {
        import(&world, file, &["--skip-invalid"]).await.fails_with(refusal);
    }
    let own_list = r#"{"items":[{"email":"shop@x.test"}],"email":"buyer@x.test"}"#;
    import(&world, own_list, &["--ignore-field=items"]).await.ok();
    assert_eq!(
        world.database.rows("SELECT email FROM users WHERE email NOT LIKE 'u%'").await,
        [["buyer@x.test"]]
    );
}
