//! Moving users in from a file, and out to one.
//!
//! An import reads the file twice. The first pass writes nothing and finds every problem. The
//! second writes in batches, so that a running server is never held up for long; if it is
//! interrupted, running it again finishes the job.

use std::{
    collections::{BTreeMap, HashMap},
    io::Write,
    time::Duration,
};

use crate::{
    crypto::{random_id, sha256},
    domain::{
        event::{Caller, Kind},
        failure::{Failure, Fault},
        id::UserId,
        time::Timestamp,
        user::User,
    },
    flows::{App, activity::history},
    user_file::{ImportedUser, Unreadable, UserFile, Verified, export_line},
};

const ROWS_PER_LOOKUP: usize = 50;
const ROWS_PER_COMMIT: usize = 50_000;

/// After each batch. A server that waits for SQLite's lock looks every tenth of a second.
const PAUSE: Duration = Duration::from_millis(120);

type Imported<T> = Result<T, Failure<Unreadable>>;

impl From<Unreadable> for Failure<Unreadable> {
    fn from(cause: Unreadable) -> Self {
        Self::Refused(cause)
    }
}

#[derive(Default)]
pub struct Plan {
    pub new: u64,
    pub already_present: u64,
    pub deleted_since: u64,
    pub invalid: u64,
    /// Of the new users.
    pub without_password: u64,
    pub unverified: u64,
    pub notes: Vec<String>,
    /// For each row of the file, whether to write it.
    wanted: Vec<bool>,
    /// Whether the file keeps dates of verification.
    blank_is_unverified: bool,
}

/// The lines on which values were first seen. Fingerprints keep a million of them small.
#[derive(Default)]
struct Seen(HashMap<[u8; 12], u32>);

impl Seen {
    fn key(value: &str) -> [u8; 12] {
        sha256(value).0.first_chunk().copied().unwrap_or_default()
    }

    fn line_of(&self, value: &str) -> Option<u32> {
        self.0.get(&Self::key(value)).copied()
    }

    fn add(&mut self, value: &str, line: u64) {
        self.0.insert(Self::key(value), line.try_into().unwrap_or(u32::MAX));
    }
}

struct Candidate {
    row: usize,
    line: u64,
    user: ImportedUser,
}

struct Planner<'a> {
    plan: Plan,
    report: &'a mut dyn FnMut(u64, String),
    ids: Seen,
    addresses: Seen,
    waiting: Vec<Candidate>,
    /// A row without an id is fine only if the whole file has none.
    first_line_without_id: Option<u64>,
    restore_deleted: bool,
    blanks: u64,
    /// For each cost of hash, how many have it and the line of the first.
    costs: BTreeMap<String, (u64, u64)>,
}

/// `report` is given the line and cause of each row that cannot be imported.
pub async fn plan(
    app: &App,
    mut file: UserFile<'_>,
    restore_deleted: bool,
    report: &mut dyn FnMut(u64, String),
) -> Imported<Plan> {
    let (plan, ids, addresses, waiting, first_line_without_id, blanks, costs) = Default::default();
    let mut planner = Planner {
        plan,
        report,
        ids,
        addresses,
        waiting,
        first_line_without_id,
        restore_deleted,
        blanks,
        costs,
    };
    while let Some(row) = file.next_row()? {
        let index = planner.plan.wanted.len();
        planner.plan.wanted.push(false);
        match row.user.and_then(|user| planner.first_of_its_kind(user, row.line, file.has_ids())) {
            Ok(user) => planner.waiting.push(Candidate { row: index, line: row.line, user }),
            Err(problem) => planner.refuse(row.line, problem),
        }
        if planner.waiting.len() == ROWS_PER_LOOKUP {
            planner.compare_with_database(app).await?;
        }
    }
    planner.compare_with_database(app).await?;
    if let Some(line) = planner.first_line_without_id.filter(|_| file.has_ids()) {
        return Err(
            Unreadable(format!("line {line}: the row has no id, though later rows have")).into()
        );
    }
    let mut plan = Plan { notes: file.notes(), ..planner.plan };
    plan.unverified += if plan.blank_is_unverified { planner.blanks } else { 0 };
    let hashes = |(cost, (count, line))| {
        format!("Hashes of the kind {cost}: {count}, the first on line {line}.")
    };
    plan.notes.extend(planner.costs.into_iter().map(hashes));
    if plan.deleted_since > 0 {
        plan.notes.push(
            "Users who were deleted here are left out; --restore-deleted brings them back."
                .to_owned(),
        );
    }
    Ok(plan)
}

impl Planner<'_> {
    fn refuse(&mut self, line: u64, problem: String) {
        self.plan.invalid += 1;
        (self.report)(line, problem);
    }

    fn first_of_its_kind(
        &mut self,
        user: ImportedUser,
        line: u64,
        file_has_ids: bool,
    ) -> Result<ImportedUser, String> {
        if let Some(first) = self.addresses.line_of(user.email.as_str()) {
            return Err(format!("the address {} is also on line {first}", user.email));
        }
        match &user.id {
            Some(id) => match self.ids.line_of(&id.0) {
                Some(first) => return Err(format!("the id {id} is also on line {first}")),
                None => self.ids.add(&id.0, line),
            },
            None if file_has_ids => return Err("the row has no id".to_owned()),
            None => self.first_line_without_id = self.first_line_without_id.or(Some(line)),
        }
        self.plan.blank_is_unverified |= user.verified == Verified::OnADate;
        self.addresses.add(user.email.as_str(), line);
        Ok(user)
    }

    async fn compare_with_database(&mut self, app: &App) -> Result<(), Fault> {
        let waiting = std::mem::take(&mut self.waiting);
        let keys: Vec<_> = waiting.iter().map(|c| (c.user.id.as_ref(), &c.user.email)).collect();
        let existing = app.store.ids_and_addresses_among(&keys).await?;
        let deleted = app.store.deleted_among(keys.iter().map(|(id, _)| *id).collect()).await?;
        for Candidate { row, line, user } in waiting {
            let was_deleted = user.id.as_ref().is_some_and(|id| deleted.contains(id));
            let by_address = existing.iter().find(|(_, email)| *email == user.email);
            let by_id = existing.iter().find(|(id, _)| Some(id) == user.id.as_ref());
            match (by_address, by_id) {
                (_, None) if was_deleted && !self.restore_deleted => self.plan.deleted_since += 1,
                (Some((id, _)), _) if user.id.as_ref().is_none_or(|own| own == id) => {
                    self.plan.already_present += 1
                }
                (Some((id, email)), _) => {
                    self.refuse(line, format!("the address {email} belongs to the user {id}"))
                }
                (None, Some((id, email))) => {
                    self.refuse(line, format!("the id {id} belongs to the user {email}"))
                }
                (None, None) => {
                    self.plan.wanted[row] = true;
                    self.plan.new += 1;
                    self.plan.without_password += u64::from(user.password.is_none());
                    self.plan.unverified += u64::from(user.verified == Verified::No);
                    self.blanks += u64::from(user.verified == Verified::Blank);
                    if let Some(hash) = &user.password {
                        self.costs.entry(hash.cost().to_owned()).or_insert((0, line)).0 += 1;
                    }
                }
            }
        }
        Ok(())
    }
}

/// How many users were written: fewer than planned if some signed up in the meantime.
pub async fn carry_out(
    app: &App,
    caller: &Caller,
    mut file: UserFile<'_>,
    plan: &Plan,
) -> Imported<u64> {
    let (mut batch, mut written) = (Vec::new(), 0);
    for wanted in plan.wanted.chunks(ROWS_PER_COMMIT) {
        // The next batch is read while the database takes the last one.
        let writing = write(app, caller, batch);
        let (count, next) = tokio::join!(writing, read_batch(&mut file, wanted, plan, caller.now));
        written += count?;
        batch = next?;
    }
    Ok(written + write(app, caller, batch).await?)
}

async fn read_batch(
    file: &mut UserFile<'_>,
    wanted: &[bool],
    plan: &Plan,
    now: Timestamp,
) -> Result<Vec<User>, Unreadable> {
    let mut batch = Vec::new();
    for (at, wanted) in wanted.iter().enumerate() {
        match file.next_row()?.map(|row| row.user) {
            Some(_) if !wanted => {}
            Some(Ok(user)) => batch.push(account_for(user, plan, now)),
            _ => {
                return Err(Unreadable(
                    "the file changed while it was read; run the import again".to_owned(),
                ));
            }
        }
        if at % 8 == 0 {
            tokio::task::yield_now().await;
        }
    }
    Ok(batch)
}

fn account_for(row: ImportedUser, plan: &Plan, now: Timestamp) -> User {
    let id = row.id.unwrap_or_else(|| UserId(random_id()));
    User {
        password: row.password,
        roles: row.roles,
        email_verified: match row.verified {
            Verified::Yes | Verified::OnADate => true,
            Verified::No => false,
            Verified::Blank => !plan.blank_is_unverified,
        },
        disabled: row.disabled,
        created_at: row.created_at.unwrap_or(now),
        ..User::new(id, row.email, row.name, now)
    }
}

async fn write(app: &App, caller: &Caller, users: Vec<User>) -> Result<u64, Fault> {
    if users.is_empty() {
        return Ok(0);
    }
    let tx = app.store.begin().await?;
    tx.expect_many_users().await?;
    let written = tx.insert_users(&users).await?;
    history::record(app, &tx, caller.event(Kind::UsersImported).detail(format!("{written} users")))
        .await?;
    tx.commit().await?;
    tokio::time::sleep(PAUSE).await;
    Ok(written)
}

/// Writes every user as one line of JSON, and returns how many.
pub async fn export(app: &App, caller: &Caller, mut to: impl Write) -> Result<u64, Fault> {
    let tx = app.store.begin().await?;
    history::record(app, &tx, caller.event(Kind::UsersExported)).await?;
    tx.commit().await?;
    let (mut after, mut count) = (UserId(String::new()), 0);
    loop {
        let users = app.store.users_after(&after, 1000).await?;
        let Some(last) = users.last() else { break };
        after = last.id.clone();
        count += users.len() as u64;
        users
            .iter()
            .try_for_each(|user| writeln!(to, "{}", export_line(user)))
            .map_err(Fault::internal)?;
    }
    to.flush().map_err(Fault::internal)?;
    Ok(count)
}
