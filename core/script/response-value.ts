/** How a run's value starts where it stands for a `Response`. At a URL, the guest sees to it that no other does. */
export const RESPONSE_VALUE = /^\{"status":\d*,"headers":\{/;
