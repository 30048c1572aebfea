//! How the lists that grow with a level make room. Doubling could leave half of it unused.

/// The room to add beyond what is needed. A share of the length keeps the copying linear.
pub(super) const fn spare(length: usize) -> usize {
    length / 8 + 16
}

#[inline]
pub(crate) fn push_sparingly<Item>(list: &mut Vec<Item>, item: Item) {
    if list.len() == list.capacity() {
        make_room(list);
    }
    list.push(item);
}

/// Fills a list up to a length that it may have already.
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
    // Short lists do double: they would be copied too often otherwise.
    list.reserve_exact(spare(list.len()).max(list.len().min(1024)));
}
