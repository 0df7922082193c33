"""Messages (appendix B), and the listeners of the trace."""
