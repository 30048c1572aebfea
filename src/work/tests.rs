use std::sync::atomic::AtomicUsize;

use super::*;

async fn count_to(last: usize, counter: Arc<AtomicUsize>, budget: &Budget) -> usize {
    for _ in 0..last {
        counter.fetch_add(1, Relaxed);
        budget.spend(1).await;
    }
    counter.load(Relaxed)
}

#[test]
fn work_does_no_more_than_its_slice_and_none_once_it_is_dropped() {
    let counter = Arc::new(AtomicUsize::new(0));
    let own = Arc::clone(&counter);
    let mut work = Work::new(|budget| async move { count_to(100, own, &budget).await });
    assert_eq!(counter.load(Relaxed), 0);
    for expected in [7, 14] {
        assert_eq!(work.advance(7), Poll::Pending);
        assert_eq!((counter.load(Relaxed), work.steps()), (expected, expected as u64));
    }
    drop(work);
    assert_eq!((counter.load(Relaxed), Arc::strong_count(&counter)), (14, 1));
}

#[test]
fn work_in_slices_ends_as_work_in_one_go() {
    let mut work = Work::new(|budget| async move { count_to(100, Arc::default(), &budget).await });
    let slices: Vec<_> = (0..4).map(|_| work.advance(30)).collect();
    assert_eq!(slices, [Poll::Pending, Poll::Pending, Poll::Pending, Poll::Ready(100)]);
    assert_eq!(finish(|budget| count_to(100, Arc::default(), budget)), 100);
}
