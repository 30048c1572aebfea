//! How the lists that grow with a level make room.
//!
//! `Vec` doubles its capacity, which on a large level could leave hundreds of megabytes unused.

/// The room to add beyond what is needed. It is a share of the length, so that all the copying
/// together stays linear.
pub(super) const fn spare(length: usize) -> usize {
    length / 8 + 16
}

/// Pushes an item, and grows a long list by an eighth when it is full.
#[inline]
pub(crate) fn push_sparingly<Item>(list: &mut Vec<Item>, item: Item) {
    if list.len() == list.capacity() {
        make_room(list);
    }
    list.push(item);
}

/// Pads a list with `filler` up to `length`. A longer list is left as it is.
#[inline]
pub(super) fn lengthen<Item: Clone>(list: &mut Vec<Item>, length: usize, filler: Item) {
    if length > list.capacity() {
        list.reserve_exact(length - list.len() + spare(length));
    }
    if length > list.len() {
        list.resize(length, filler);
    }
}

#[cold]
fn make_room<Item>(list: &mut Vec<Item>) {
    // A short list does double, or it would be copied too often.
    list.reserve_exact(spare(list.len()).max(list.len().min(1024)));
}
