//! The tables beside the users': accounts, logins, factors. They come in any order, so what they
//! say is held in memory, by user.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    sync::Arc,
};

use crate::user_file::{
    Unreadable,
    cells::Cells,
    source::Source,
    status::Gap,
    systems,
    systems::{Fact, Side, System},
    values,
};

const MAX_UNREAD_NAMED: usize = 100;

#[derive(Default)]
pub struct SideTables {
    by_user: HashMap<String, Vec<Fact>>,
    /// If so, a user who has no row there has no verified address.
    lists_addresses: bool,
    /// Whether there is no table of users, and the rows of one of these will do as users.
    pub stands_alone: bool,
    /// The members of the system's gaps that these tables have.
    pub filled: HashSet<&'static str>,
    /// The models of a dump that are neither users, nor understood, nor ignored.
    pub unread: BTreeSet<String>,
}

/// One spelling for an id. SQL Server prints a GUID in either case.
fn key(id: &str) -> Result<String, String> {
    let id = values::id(id)?;
    let is_guid = id.len() == 36 && id.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'-');
    Ok(if is_guid { id.to_lowercase() } else { id.to_owned() })
}

impl SideTables {
    pub fn read(source: &Source) -> Result<Self, Unreadable> {
        let System { side: Some(side), is_user, gaps, .. } = source.system() else {
            return Ok(Self::default());
        };
        let (mut tables, mut has_users, mut can_stand_alone) = (Self::default(), false, false);
        for file in 0..source.file_count() {
            let (mut first_broken, mut has_side_rows, mut has_own_users) = (None, false, false);
            for row in source.records_of(file, Arc::new(|_| {})) {
                let (place, row) = row?;
                let cells = match &row.record {
                    Ok(record) => Cells(record),
                    Err(cause) => {
                        first_broken = first_broken.or_else(|| Some(source.stop_at(place, cause)));
                        continue;
                    }
                };
                if let Some(side) = side(cells) {
                    (has_side_rows, can_stand_alone) = (true, can_stand_alone || is_user(cells));
                    tables.fill(gaps, cells);
                    tables.add(side).map_err(|cause| source.stop_at(place, &cause))?;
                } else if is_user(cells) {
                    has_own_users |= row.other_list.is_none();
                } else if tables.unread.len() < MAX_UNREAD_NAMED {
                    let is_open = |model: &String| !source.options.ignored.contains(model);
                    tables.unread.extend(systems::unread_model(cells).filter(is_open));
                }
            }
            // A table with no rows still shows that nobody has what it would hold.
            if let Some(header) = source.header_of(file)?.filter(|it| side(Cells(it)).is_some()) {
                tables.fill(gaps, Cells(&header));
            }
            has_users |= has_own_users;
            let is_only_users = match source.file_count() {
                1 => !has_side_rows || can_stand_alone && !has_users,
                _ => !has_side_rows && has_own_users,
            };
            // It may be the row that gives someone a second factor, so it cannot be skipped.
            if let Some(Unreadable(cause)) = first_broken.filter(|_| !is_only_users) {
                return Err(Unreadable(format!(
                    "{cause}. Nothing tells whose row it is, so it must be mended"
                )));
            }
        }
        match (has_users, can_stand_alone) {
            (false, false) if !tables.by_user.is_empty() => {
                Err(Unreadable("the table of users is missing; name its file too".to_owned()))
            }
            (false, true) => Ok(Self { stands_alone: true, ..tables }),
            _ => Ok(tables),
        }
    }

    fn fill(&mut self, gaps: &[Gap], row: Cells) {
        let members = gaps.iter().flat_map(|gap| gap.members.split_whitespace());
        self.filled.extend(members.filter(|name| row.has(name)));
    }

    fn add(&mut self, Side { user, facts }: Side) -> Result<(), String> {
        let (user, facts) = (key(&user.ok_or("the row does not name its user by id")?)?, facts?);
        self.lists_addresses |= facts.iter().any(|fact| matches!(fact, Fact::VerifiedAddresses(_)));
        self.by_user.entry(user).or_default().extend(facts);
        Ok(())
    }

    /// How many users the tables speak of.
    pub fn users(&self) -> usize {
        self.by_user.len()
    }

    /// Whether this row was read here, and is not to be read as a user too.
    pub fn took(&self, system: &System, row: Cells) -> bool {
        !self.stands_alone && system.side.is_some_and(|side| side(row).is_some())
    }

    /// Adds what the tables say of this user, and returns whether they know them.
    pub fn add_facts(&self, user: Cells, facts: &mut Vec<Fact>) -> bool {
        if self.by_user.is_empty() {
            return false;
        }
        let own = facts
            .iter()
            .find_map(|fact| if let Fact::Id(id) = fact { Some(id.clone()) } else { None });
        let id =
            own.or_else(|| user.first_text(&["pk", "id", "user_id"])).and_then(|id| key(&id).ok());
        let known = id.and_then(|id| self.by_user.get(&id));
        facts.extend(known.into_iter().flatten().cloned());
        facts.extend(self.lists_addresses.then_some(Fact::VerifiedAddresses(Vec::new())));
        known.is_some()
    }
}
