//! Requests that arrive together share a transaction, and must not notice.

use sqlx::Executor;

use crate::support::*;

const PEOPLE: usize = 12;

struct Person {
    id: String,
    browser: Browser,
    tokens: Tokens,
}

async fn people(world: &World) -> Vec<Person> {
    let mut all = Vec::new();
    for number in 0..PEOPLE {
        let email = format!("person{number}@example.test");
        let id = world.add_user(&email).await;
        let (browser, tokens) = world.visit(&email).await;
        all.push(Person { id, browser, tokens });
    }
    all
}

async fn ask_for_code(world: &World, person: &Person, changes: &[(&str, &str)]) -> Reply {
    let changes = [&[("nonce", person.id.as_str()), ("prompt", "none")], changes].concat();
    person.browser.open(&world.app.authorize(&changes)).await
}

/// A code, its redemption and a refresh.
async fn go_round(world: &World, person: &Person) -> Tokens {
    let first = world.app.finish(&ask_for_code(world, person, &[]).await).await;
    assert_eq!(claims(&first.id)["nonce"], person.id);
    let second = Tokens::of(&world.app.refresh(&first.refresh).await);
    assert_eq!(claims(&second.id)["sub"], person.id);
    second
}

#[tokio::test]
async fn each_of_a_group_is_judged_alone() {
    let world = World::new().await;
    let people = people(&world).await;
    let [disabled, signed_out, too_weak, someone_else, others @ ..] = &people[..] else { panic!() };
    world.order(&format!("POST /users/{}/disable", disabled.id)).await;
    world.order(&format!("DELETE /users/{}/sessions", signed_out.id)).await;
    for _ in 0..5 {
        let hint = [("id_token_hint", others[0].tokens.id.as_str())];
        let refused = [
            ask_for_code(&world, disabled, &[]),
            ask_for_code(&world, signed_out, &[]),
            ask_for_code(&world, too_weak, &[("acr_values", "phr")]),
            ask_for_code(&world, someone_else, &hint),
        ];
        let served = others.iter().map(|person| go_round(&world, person));
        let (refusals, tokens) = tokio::join!(join_all(refused), join_all(served));
        let errors = refusals.iter().map(|reply| query_of(reply.location(), "error").unwrap());
        assert_eq!(
            Vec::from_iter(errors),
            [
                "login_required",
                "login_required",
                "unmet_authentication_requirements",
                "login_required"
            ]
        );
        join_all(tokens.iter().map(|tokens| world.app.assert_live(tokens))).await;
    }
}

#[tokio::test]
async fn nothing_that_a_group_issues_outlives_a_session_that_ends_meanwhile() {
    let world = World::new().await;
    let people = people(&world).await;
    // Past the minute within which a use of a session is not recorded again.
    world.wait(61);
    let keep_asking = async |person: &Person| {
        let mut issued = Vec::new();
        while let Some(code) = query_of(ask_for_code(&world, person, &[]).await.location(), "code")
        {
            let mut reply = world.app.redeem(&code, &[]).await;
            if reply.status == 200 {
                issued.push(Tokens::of(&reply));
                reply = world.app.refresh(&Tokens::of(&reply).refresh).await;
            }
            if reply.status != 200 {
                reply.is_refused(400, "invalid_grant");
            }
        }
        issued
    };
    let end_each = async {
        for person in &people {
            go_round(&world, person).await;
            world.order(&format!("DELETE /users/{}/sessions", person.id)).await;
        }
    };
    // Twice each, in both orders, so that the replicas' groups want the same rows.
    let askers = people.iter().chain(people.iter().rev()).map(keep_asking);
    let (issued, ()) = tokio::join!(join_all(askers), end_each);
    assert!(issued.iter().flatten().count() >= PEOPLE);
    for last in issued.iter().filter_map(|own| own.last()) {
        world.app.assert_ended(last).await;
    }
    assert_eq!(world.database.count("grants").await, 0);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn codes_that_are_asked_for_together_share_a_transaction() {
    let world = World::new().await;
    let people = people(&world).await;
    let shared = "(SELECT FROM grants WHERE refresh_digest IS NULL
                   GROUP BY xmin::text HAVING count(*) > 1) AS transactions";
    eventually("a group", async || {
        join_all(people.iter().map(|person| ask_for_code(&world, person, &[]))).await;
        (world.database.count(shared).await > 0).then_some(())
    })
    .await;
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn one_persons_locked_row_holds_up_nobody_else() {
    let world = World::new().await;
    let people = people(&world).await;
    let (stuck, others) = people.split_first().unwrap();
    for rows in ["users WHERE id", "sessions WHERE user_id", "grants WHERE user_id"] {
        let tokens = go_round(&world, stuck).await;
        let code = ask_for_code(&world, stuck, &[]).await.code();
        let mut codes = Vec::new();
        for person in others {
            codes.push((
                ask_for_code(&world, person, &[]).await.code(),
                go_round(&world, person).await,
            ));
        }
        world.wait(30);
        world.database.execute("UPDATE sessions SET last_used_at = last_used_at - 61000").await;
        let mut holder = world.database.postgres_connection().await.unwrap();
        let lock = format!("BEGIN; SELECT FROM {rows} = '{}' FOR NO KEY UPDATE", stuck.id);
        holder.execute(sqlx::raw_sql(sqlx::AssertSqlSafe(lock))).await.unwrap();

        let all_three = async |person, code, tokens: &Tokens| {
            let (asked, redeemed, refreshed) = tokio::join!(
                ask_for_code(&world, person, &[]),
                world.app.redeem(code, &[]),
                world.app.refresh(&tokens.refresh)
            );
            assert_eq!(
                (asked.status, redeemed.status, refreshed.status),
                (303, 200, 200),
                "{rows}"
            );
        };
        // Had a group waited for the lock, it would have failed before the lock is given back.
        let the_rest = async {
            let own = others.iter().zip(&codes);
            join_all(own.map(|(person, (code, tokens))| all_three(person, code, tokens))).await;
            holder.execute("ROLLBACK").await.unwrap();
        };
        tokio::join!(all_three(stuck, &code, &tokens), the_rest);
    }
    let shared = "(SELECT FROM grants GROUP BY xmin::text HAVING count(*) > 1) AS transactions";
    assert!(world.database.count(shared).await > 0, "no group was ever formed");
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_client_that_is_deleted_during_its_request_is_unknown() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let doomed = world.add_client("doomed", json!({})).await;
    let mut deleter = world.database.postgres_connection().await.unwrap();
    deleter.execute("BEGIN; DELETE FROM clients WHERE id = 'doomed'").await.unwrap();
    let delete = async {
        let waiting =
            "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
        eventually("the wait", async || (world.database.count(waiting).await > 0).then_some(()))
            .await;
        deleter.execute("COMMIT").await.unwrap();
    };
    let address = doomed.authorize(&[]);
    tokio::join!(browser.open(&address), delete).0.shows(400, "not registered");
}
