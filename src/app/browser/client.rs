//! A worker and its queue. The page owns the worker, so that it can end a running job.

use super::dom::create_worker;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};
use subspace_explorer::explain::{Answer, Keyword, Phase, Refusal, Request};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

/// A live worker acknowledges a job at once. One that has not by now has died without a word.
const SILENCE_MS: u32 = 1_500;
const MOST_ATTEMPTS: u32 = 3;
pub const STOPPED: &str = "The decoder stopped, perhaps for lack of memory. It has been \
                           restarted, and your work is kept.";

/// The phase, the steps done, and the steps in all.
type Progress = (Phase, u32, u32);

struct Job {
    message: JsValue,
    /// Hears `None` if every attempt killed the worker.
    reply: Box<dyn FnOnce(Option<JsValue>)>,
    attempts: u32,
}

struct Connection {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
struct Queue {
    connection: Option<Connection>,
    /// Requests in the order asked. The worker is running the first.
    jobs: VecDeque<Job>,
    watchdog: Option<Timeout>,
    on_progress: Callback<Progress>,
}

/// Jobs run one at a time, in order. Dropping the last handle ends the worker.
#[derive(Clone, Default)]
pub struct Client(Rc<RefCell<Queue>>);

impl Client {
    pub fn new(on_progress: Callback<Progress>) -> Self {
        let client = Self::default();
        client.0.borrow_mut().on_progress = on_progress;
        client
    }

    pub fn ask(&self, request: &Request, reply: impl FnOnce(Answer) + 'static) {
        let bytes = postcard::to_allocvec(request).unwrap_or_default();
        self.post(Uint8Array::from(&bytes[..]).into(), |message| {
            let answer = message
                .and_then(|bytes| postcard::from_bytes(&Uint8Array::new(&bytes).to_vec()).ok());
            reply(answer.unwrap_or_else(|| Answer::Refused(Refusal::new("worker", STOPPED))));
        });
    }

    pub fn post(&self, message: JsValue, reply: impl FnOnce(Option<JsValue>) + 'static) {
        self.0.borrow_mut().jobs.push_back(Job { message, reply: Box::new(reply), attempts: 0 });
        if self.0.borrow().jobs.len() == 1 {
            self.start();
        }
    }

    pub fn is_idle(&self) -> bool {
        self.0.borrow().jobs.is_empty()
    }

    /// Ends the worker, which also gives its memory back. No waiting job is answered.
    pub fn abort(&self) {
        let mut queue = self.0.borrow_mut();
        (queue.connection, queue.watchdog) = (None, None);
        queue.jobs.clear();
    }

    /// A callback that does not keep the worker alive.
    fn weakly<T: ?Sized>(&self, action: fn(&Self, &T)) -> impl Fn(&T) + use<T> {
        let queue: Weak<RefCell<Queue>> = Rc::downgrade(&self.0);
        move |argument| _ = queue.upgrade().map(|queue| action(&Self(queue), argument))
    }

    fn connect(&self) -> Connection {
        let worker = create_worker();
        let on_message = self.weakly(|client, event: &web_sys::Event| {
            client.receive(event.unchecked_ref::<MessageEvent>().data())
        });
        let on_error = self.weakly(|client, _: &web_sys::Event| client.restart());
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", on_error),
        ];
        Connection { worker, _listeners }
    }

    fn start(&self) {
        let queue = &mut *self.0.borrow_mut();
        let Some(job) = queue.jobs.front_mut() else { return };
        job.attempts += 1;
        _ = queue
            .connection
            .get_or_insert_with(|| self.connect())
            .worker
            .post_message(&job.message);
        let on_silence = self.weakly(|client, (): &()| client.restart());
        queue.watchdog =
            Some(Timeout::new(SILENCE_MS * job.attempts.pow(2), move || on_silence(&())));
    }

    fn receive(&self, message: JsValue) {
        self.0.borrow_mut().watchdog = None;
        let Some(numbers) = message.dyn_ref::<Array>() else { return self.finish(Some(message)) };
        let [phase, done, all] =
            [0, 1, 2].map(|index| numbers.get(index).as_f64().unwrap_or(0.0) as u32);
        let on_progress = self.0.borrow().on_progress.clone();
        if all > 0 {
            on_progress.emit((Phase::ALL[phase as usize], done, all));
        }
    }

    fn finish(&self, message: Option<JsValue>) {
        let job = self.0.borrow_mut().jobs.pop_front();
        self.start();
        if let Some(job) = job {
            (job.reply)(message);
        }
    }

    fn restart(&self) {
        let mut queue = self.0.borrow_mut();
        (queue.connection, queue.watchdog) = (None, None);
        let gives_up = queue.jobs.front().is_some_and(|job| job.attempts >= MOST_ATTEMPTS);
        drop(queue);
        if gives_up { self.finish(None) } else { self.start() }
    }
}
