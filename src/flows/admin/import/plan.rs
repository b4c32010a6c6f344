//! The first pass: finding every problem, and which rows to write.

use std::collections::{BTreeMap, HashMap};

use super::Imported;
use crate::{
    crypto::sha256,
    domain::failure::Fault,
    flows::App,
    user_file::{ImportedUser, Unreadable, UserFile, Verified},
};

const ROWS_PER_LOOKUP: usize = 50;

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
    pub(super) wanted: Vec<bool>,
    /// Whether the file keeps dates of verification.
    pub(super) blank_is_unverified: bool,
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
